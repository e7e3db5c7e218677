using TiltController.Control;
using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>Watches that the alert calls for what needs a visit, and for nothing else.</summary>
internal sealed class AlertKeeping(World world, Silence silence)
{
    // Time to notice, and longer than the alert calls during a restart.
    private const long GraceUs = 2 * Minute;

    // Trouble may show only at the next move, and its fault stands until a move has gone well.
    private const long LingersUs = 3 * Day;

    private const double WildMps = 70;

    // After a longer outage, a right date cannot be told from a clock that has jumped.
    private const long LongestOutageUs = 300 * Day;

    private long _unreportedSinceUs = Never;

    // A call in the first minutes is for something that happened before the run.
    private long _causeUs = (5 * GraceUs) - LingersUs;
    private Plan? _flashed;
    private long _callingUs;
    private bool _isJudged;

    /// <summary>Unable to stow, with no alert.</summary>
    public double UnreportedHours { get; private set; }

    /// <summary>Calls that began when nothing had been wrong for three days.</summary>
    public int FalseAlerts { get; private set; }

    /// <summary>Calling when nothing had been wrong for three days, whether falsely or for a fault that was long since mended.</summary>
    public double NeedlessHours { get; private set; }

    public void NoteCause() => _causeUs = world.NowUs;

    public void NotePowerOff() => _unreportedSinceUs = Never;

    /// <summary>New firmware may need a new calibration.</summary>
    public void NoteRestart(long offUs) => _causeUs = offUs > LongestOutageUs || (_flashed != null && _flashed != world.Plan) ? world.NowUs : _causeUs;

    public void Look(in Moment moment, bool cannotStow, bool clockHasLied)
    {
        _flashed = world.Chip!.Plan;
        bool calls = world.Alert;
        bool isPlain = (world.Drive.IsStopped && world.Site.Pins.Alarm != PinPlan.NotFitted) || (world.Cups.AreDead && silence.IsTelling);
        _unreportedSinceUs = (cannotStow || isPlain) && !calls ? Math.Min(_unreportedSinceUs, world.NowUs) : Never;
        if (world.NowUs > _unreportedSinceUs + GraceUs)
        {
            UnreportedHours += moment.Hours;
            world.Judge.Violate("could not stow, and did not call the owner");
        }

        _causeUs = !moment.MayMove || clockHasLied || IsAnythingWrong() ? world.NowUs : _causeUs;
        _callingUs = calls ? _callingUs + Math.Min(moment.ElapsedUs, GraceUs / 2) : 0;
        _isJudged &= calls;
        if (_callingUs > GraceUs)
        {
            JudgeCall(moment.Hours);
        }
    }

    /// <summary>A wind that could stall the drive is trouble only for a move.</summary>
    private bool IsAnythingWrong()
    {
        Rack rack = world.Rack;
        return rack.Jammed || (rack.HasSlipped && world.NowUs - Rack.FlexUs > rack.CreptAtUs)
            || rack.Lower.State != LimitSwitch.Condition.Ok || rack.Upper.State != LimitSwitch.Condition.Ok
            || world.Drive.IsStopped || world.Drive.FeedbackIsDead || world.SupplyIsWeak || (world.Drive.IsOn && (world.CouldStall || world.IsHeldFast))
            || world.Cups.AreDead || world.WindMps > WildMps || world.StowInputCalls || world.Inclinometer is { IsSound: false }
            || world.Flash.Failing || world.IsAnyButtonDown || !world.Clock.IsSound;
    }

    private void JudgeCall(double hours)
    {
        bool isNeedless = world.NowUs - _causeUs > LingersUs;
        NeedlessHours += isNeedless ? hours : 0;
        if (isNeedless && !_isJudged)
        {
            FalseAlerts++;

            // Some calms cannot be told from dead cups. They are counted, and the fleet limits how many there may be.
            if (!silence.IsSuspicious)
            {
                world.Judge.Violate("called the owner with nothing wrong");
            }
        }

        _isJudged = true;
    }
}
