using TiltController.Control;
using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>Watches that a rack with nothing wrong with it is back on plan within three days.</summary>
internal sealed class PlanKeeping(World world)
{
    private const long LookEveryUs = 10 * Minute;
    private const long AllowedUs = 3 * Day;

    // A supply that is off every night is normal, and its nights count.
    private const long LongestNightUs = 16 * Hour;
    private const double WithinDeg = 3;

    private (Plan Plan, Schedule Schedule) _flashed = (world.Plan, new Schedule(world.Plan));
    private int _clockChanges;
    private long _unlookedUs;
    private long _offPlanUs;

    // The part of that time in which the controller could know.
    private long _shownUs;
    private long _calmUs = long.MaxValue / 2;

    /// <summary>The chip has been missing or wrong since the last restart.</summary>
    public bool ClockHasLied { get; private set; }

    /// <summary>Mended for over three days, and not back on plan.</summary>
    public double LateHours { get; private set; }

    /// <summary>Over three days off plan by steps that were lost with no inclinometer, until the next trip to the home switch.</summary>
    public double UnseenHours { get; private set; }

    public void NoteRestart(long offUs)
    {
        long nightUs = offUs <= LongestNightUs ? offUs : 0;
        _offPlanUs += _offPlanUs > 0 ? nightUs : 0;
        _shownUs += _shownUs > 0 ? nightUs : 0;
        ClockHasLied = !world.Clock.Shows(world.Now, world.NowUs);
    }

    public void Look(Controller controller, long elapsedUs, bool isSound)
    {
        bool mayBeStorm = world.WindMps >= world.Site.Wind.ReleaseMps - 1 || world.Cups.ShownMps == 0 || world.StowInputCalls;
        _calmUs = mayBeStorm ? 0 : _calmUs + elapsedUs;
        _offPlanUs = isSound && !mayBeStorm ? _offPlanUs : 0;
        _unlookedUs += elapsedUs;

        // A date that was believed is kept on uptime, whatever the chip is set to afterwards.
        ClockHasLied |= world.Clock.Changes != _clockChanges && !world.Clock.Shows(world.Now, world.NowUs);
        _clockChanges = world.Clock.Changes;
        if (_unlookedUs < LookEveryUs)
        {
            return;
        }

        ClockHasLied |= !world.Clock.Shows(world.Now, world.NowUs);
        bool isDue = isSound && IsMended() && Testimony.FollowsSchedule(controller) && _calmUs > world.Site.Wind.ReleaseHoldS * 1_000_000L;
        _offPlanUs = isDue && !IsOnPlan(controller) ? _offPlanUs + _unlookedUs : 0;
        if (_offPlanUs > AllowedUs)
        {
            Count(controller, (double)_unlookedUs / Hour);
        }

        _shownUs = _offPlanUs == 0 || CannotKnow(controller) ? 0 : _shownUs + _unlookedUs;

        _unlookedUs = 0;
    }

    /// <summary>An inclinometer stands in for a failed switch.</summary>
    private bool IsMended() => ((world.Rack.Lower.Works && world.Rack.Upper.Works) || world.Inclinometer is { IsSound: true })
        && !world.Drive.FeedbackIsDead && !world.Flash.Failing && !ClockHasLied && !HasNoWayUp();

    /// <summary>Both switches read open, and a DC motor cannot be run against its stop for long enough to show which end it is at.</summary>
    private bool HasNoWayUp() => world.Site.Drive.Dc != null && world.Rack.Lower.IsOpen && world.Rack.Upper.State == LimitSwitch.Condition.Cut;

    private bool IsOnPlan(Controller controller)
    {
        _flashed = _flashed.Plan == world.Plan ? _flashed : (world.Plan, new Schedule(world.Plan));
        Schedule schedule = _flashed.Schedule;
        int minute = (int)(world.Now - new DateTime(Calendar.FirstYear, 1, 1)).TotalMinutes;
        Mode mode = Testimony.Mode(controller);
        return Math.Abs(world.Rack.TiltDeg - schedule.TiltDeg(mode, schedule.DayInForce(minute))) <= WithinDeg + schedule.DeadbandDeg(mode);
    }

    /// <summary>Steps were lost with no inclinometer, and no trip to the switch has been due since. The judge bounds this by the verification period.</summary>
    private bool CannotKnow(Controller controller) =>
        world.SlipIsUnseen && controller.PositionKnown && (controller.Activity == Activity.Automatic || world.IsSnowMonth);

    private void Count(Controller controller, double hours)
    {
        if (CannotKnow(controller) || _shownUs < AllowedUs - LookEveryUs)
        {
            UnseenHours += hours;
            return;
        }

        LateHours += hours;
        world.Judge.Violate("was not back on plan three days after it was mended");
    }
}
