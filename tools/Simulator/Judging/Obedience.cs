using TiltController.Control;
using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>Watches that what a person has said stands: a stop by hand, a park, and an order over the network.</summary>
internal sealed class Obedience(World world)
{
    // After this a held button is surely stuck.
    private const long HeldStopUs = 30 * Minute;

    // The screen sleeps sooner, so a press after this long does nothing in a menu.
    private const long AloneUs = 5 * Minute;
    private const long AnswerUs = 5 * Second;

    private long _eventUs;
    private long _stoppedByHandUs = -Never;
    private long _loneTapUs = -Never;
    private long _parkOrderedUs = Never;
    private long _startedUs;
    private bool _wasOrdinary;
    private bool _wasParked;

    private bool IsUndisturbed => world.NowUs - _eventUs > AloneUs;

    /// <summary>Anything more that happens may be the cause of what follows, except the end of a tap.</summary>
    public void NoteEvent()
    {
        bool isTouch = world.LastTouchUs == world.NowUs;
        _loneTapUs = isTouch && world.IsAnyButtonDown && IsUndisturbed ? world.NowUs : isTouch && !world.IsAnyButtonDown ? _loneTapUs : -Never;
        _parkOrderedUs = _parkOrderedUs == world.NowUs && IsUndisturbed ? _parkOrderedUs : Never;
        _stoppedByHandUs = -Never;
        _eventUs = world.NowUs;
    }

    /// <summary>Called before the <see cref="NoteEvent"/> of the same event.</summary>
    public void NoteOrder(string words)
    {
        bool isHeard = world.Site.Mqtt is { Commands: true } && world.Broker.Session != null && !world.Network.IsDown && !world.Alert;
        bool isFree = world.Chip?.Controller is { } controller && Testimony.FollowsSchedule(controller);
        _parkOrderedUs = words == "park steep" && isHeard && isFree ? world.NowUs : Never;
    }

    public void MotorStarted(Activity? activity)
    {
        _startedUs = world.NowUs;
        _wasOrdinary = activity is Activity.Moving or Activity.Homing;
        if (_wasOrdinary && world.NowUs - _stoppedByHandUs < HeldStopUs)
        {
            world.Judge.Violate("undid a stop while its button was still held");
        }
    }

    public void MotorStopped(long atUs)
    {
        bool wasByHand = world.IsAnyButtonDown && world.LastTouchUs > Math.Max(_startedUs, atUs - Second) && world.LastTouchUs == _eventUs;
        _stoppedByHandUs = _wasOrdinary && wasByHand ? atUs : -Never;
    }

    public void Look(Controller controller)
    {
        bool isParked = Testimony.IsParked(controller);
        if (_wasParked && !isParked && world.NowUs - _loneTapUs < AnswerUs)
        {
            world.Judge.Violate("let one tap end a park");
        }

        _wasParked = isParked;
        _parkOrderedUs = isParked ? Never : _parkOrderedUs;
        if (world.NowUs > _parkOrderedUs + AnswerUs)
        {
            world.Judge.Violate("dropped an order to park that the panel would have taken");
        }
    }
}
