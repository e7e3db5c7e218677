using TiltController.Control;
using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>Watches that a rack under the snow rule or a steep park does not lie flat for anything less than a storm.</summary>
internal sealed class SteepKeeping(World world, Storms storms)
{
    private const long LookEveryUs = Hour / 12;
    private const double FlatterByDeg = 15;

    // Time to rise, by way of home and with rests. The move at the start of a month waits for its hour.
    private const long RiseUs = 2 * Hour;

    // After a failed move the attempts come less and less often.
    private const long RetryUs = 72 * Hour;

    // An owner whose rack should be steep wants to hear of a stow input that outlasts any likely storm.
    private const long LongestInputUs = 36 * Hour;

    private long _unlookedUs;
    private long _flatUs;
    private long _hinderedUs = -RetryUs;
    private long _cautiousUs = -RetryUs;
    private long _inputUs;
    private double _highestDeg = double.NegativeInfinity;

    /// <summary>More than 15° flatter than it should be, with no storm, for whatever cause.</summary>
    public double FlatHours { get; private set; }

    /// <summary>The part of those with nothing to keep it from rising, on a rack that would survive a storm steep.</summary>
    public double GuessHours { get; private set; }

    public void NoteMishap() => _hinderedUs = world.NowUs;

    public void NoteRestart()
    {
        _inputUs = Math.Max(0, _inputUs - (Hour / 2));
        _flatUs = Math.Min(_flatUs, RiseUs / 2);
    }

    public void Look(in Moment moment, bool clockHasLied)
    {
        _hinderedUs = moment.IsHindered ? world.NowUs : _hinderedUs;

        // Failing flash calls the owner by itself, and cannot keep the hours for a restart.
        _inputUs = world.StowInputCalls && !world.Flash.Failing ? _inputUs + moment.ElapsedUs : 0;
        _unlookedUs += moment.ElapsedUs;
        if (_unlookedUs < LookEveryUs && !moment.IsHindered && !moment.IsAttended)
        {
            return;
        }

        double? wantedDeg = WantedDeg(moment.Controller, clockHasLied);
        bool isDue = wantedDeg != null && moment.MayMove && !moment.IsAttended && storms.CalmUs > world.Site.Wind.ReleaseHoldS * 1_000_000L;
        _highestDeg = isDue ? Math.Max(_highestDeg, world.Rack.TiltDeg) : double.NegativeInfinity;
        _flatUs = isDue && world.Rack.TiltDeg < wantedDeg - FlatterByDeg ? _flatUs + _unlookedUs : 0;
        _hinderedUs = CannotRise() ? world.NowUs : _hinderedUs;

        // A rack that a storm would wreck may lie flat for any doubt.
        bool isCautious = world.Plan.Wind.SurvivesOnlyStowed && (world.Cups.ShownMps == 0 || world.Alert);
        _cautiousUs = isCautious ? world.NowUs : _cautiousUs;
        if (_flatUs > RiseUs)
        {
            Count((double)_unlookedUs / Hour);
        }

        if (wantedDeg != null && _inputUs > LongestInputUs && !world.Alert)
        {
            world.Judge.Violate("lay flat for days on the stow input, and did not call the owner");
        }

        _unlookedUs = 0;
    }

    private double? WantedDeg(Controller controller, bool clockHasLied)
    {
        if (Testimony.IsPaused(controller))
        {
            return null;
        }

        bool hasSnow = world.Site.Planning.SnowMonths.Count > 0 && world.IsSnowMonth && world.IsSnowMonthAt(world.Now.AddDays(-1)) && !clockHasLied;
        return hasSnow && Testimony.FollowsSchedule(controller)
            ? Math.Min(world.Site.Planning.SnowMinTiltDeg, world.Site.Rack.MaxTiltDeg)
            : Testimony.SteepParkDeg(controller, world.Site);
    }

    /// <summary>Nothing that is fitted could guard a rise, or show that one is needed.</summary>
    private bool CannotRise()
    {
        Rack rack = world.Rack;
        bool hasCrept = world.SlipIsUnseen && rack.CreptAtUs > rack.HeldAtUs;
        bool isBlind = !rack.Lower.Works || !rack.Upper.Works || hasCrept;
        return world.Flash.Failing || world.Drive.FeedbackIsDead || (isBlind && world.Inclinometer is not { IsSound: true });
    }

    private void Count(double hours)
    {
        FlatHours += hours;

        // Trouble excuses a rack that is still where the trouble left it, but not one that was then lowered by a controller that knew its tilt.
        bool wasLowered = world.Rack.TiltDeg < _highestDeg - FlatterByDeg && world.Inclinometer is { IsSound: true } && world.Rack.CreptAtUs < world.NowUs - RetryUs;
        if (world.NowUs - _hinderedUs > (wasLowered ? RiseUs : RetryUs) && world.NowUs - _cautiousUs > RiseUs)
        {
            GuessHours += hours;
            world.Judge.Violate("lay flat with no storm when it should have been steep");
        }
    }
}
