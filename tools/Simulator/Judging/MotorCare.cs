using TiltController.Control;
using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>Watches for what wears out a DC motor, its gears or its bridge, and for a motor that outlives the runtime.</summary>
internal sealed class MotorCare(World world)
{
    private const long Long = Hour;
    private const long RunsOnUs = Second / 2;
    private const long ReversingRestUs = Second / 5;

    // A shorter gap is a stumble within one run, and not a stop. A few stumbles are bad luck.
    private const long GapUs = Second / 2;
    private const int MostGaps = 4;
    private const long GapsWithinUs = 10 * Second;

    // A landing takes a short run or two.
    private const double ShortRunDeg = 0.5;
    private const int MostShortRuns = 5;

    private const long StallUs = 5 * Second;

    // Silence may be a dead sensor, so a stow may push on blindly: twice across the stroke at half speed, and after that an eighth of the time.
    private const int CoolingTimes = 7;
    private readonly long _blindStowUs = (long)(4 * Second * world.Site.Rack.StrokeMm / world.Site.Drive.SpeedMmS);

    private int _direction;
    private long _stoppedUs = -Long;
    private long _causeUs = -Long;
    private (long SinceUs, int Count) _gaps;
    private double _runFromMm;
    private int _shortRuns;
    private bool _beganOnLower;
    private long _stalledUs;
    private long _heatUs;
    private long _heatedAtUs;

    /// <summary>A switch read differently or the flash was written, for which the motor may pause.</summary>
    public void NoteCauseToPause() => _causeUs = world.NowUs;

    public void NoteEvent() => _shortRuns = 0;

    public void SentTrain(long highUs, long lowUs)
    {
        if (lowUs > highUs / 100)
        {
            world.Judge.Violate("chopped the motor");
        }
    }

    public void Started(int direction, bool isTurning)
    {
        long restUs = world.NowUs - _stoppedUs;
        bool reverses = direction == -_direction;
        if (reverses && (isTurning || restUs < ReversingRestUs))
        {
            world.Judge.Violate("reversed the motor without a rest");
        }

        if (reverses || restUs >= GapUs)
        {
            WatchHunting(restUs);
            _stalledUs = 0;
        }
        else if (Math.Max(_causeUs, world.LastTouchUs) < _stoppedUs - GapUs)
        {
            CountGap();
        }

        _direction = direction;
    }

    public void Stopped() => _stoppedUs = world.NowUs;

    /// <summary>The motor has power for this long from now.</summary>
    public void Ran(long us, bool isStalled)
    {
        if (world.NowUs + us - RunsOnUs > world.Chip?.StuckSinceUs)
        {
            world.Judge.Violate("ran on after the runtime had stopped");
        }

        _stalledUs = isStalled ? _stalledUs + us : 0;
        if (isStalled)
        {
            WatchStall(us);
        }
    }

    private void CountGap()
    {
        _gaps = world.NowUs - _gaps.SinceUs > GapsWithinUs ? (world.NowUs, 1) : (_gaps.SinceUs, _gaps.Count + 1);
        if (_gaps.Count > MostGaps)
        {
            world.Judge.Violate("chopped the motor");
        }
    }

    private void WatchHunting(long restUs)
    {
        double ranMm = Math.Abs(world.Rack.ScrewMm - _runFromMm);
        _runFromMm = world.Rack.ScrewMm;
        bool wasShort = ranMm > 0 && ranMm < world.Rack.Geometry.MmFor(ShortRunDeg);

        // A touch of the home switch is short by design, and so is a push with a dead sensor.
        bool hadPurpose = world.Rack.Lower.IsOpen != _beganOnLower || world.Drive.FeedbackIsDead;
        _beganOnLower = world.Rack.Lower.IsOpen;
        _shortRuns = wasShort && !hadPurpose && restUs < Long ? _shortRuns + 1 : 0;
        if (_shortRuns > MostShortRuns)
        {
            world.Judge.Violate("hunted");
        }
    }

    private void WatchStall(long us)
    {
        _heatUs = Math.Max(0, _heatUs - ((world.NowUs - _heatedAtUs) / CoolingTimes)) + us;
        _heatedAtUs = world.NowUs + us;

        // Whoever holds a button can hear the motor, and let go.
        bool mayBeBlind = world.Chip?.Controller?.Activity is Activity.Stowing or Activity.Jogging;
        if (_heatUs > _blindStowUs || (_stalledUs > StallUs && !mayBeBlind))
        {
            world.Judge.Violate("held power on a stalled motor");
        }
    }
}
