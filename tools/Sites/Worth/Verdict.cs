using TiltController.Sites.Design;
using TiltController.Solar;

namespace TiltController.Sites.Worth;

/// <summary>One way to run the rack, in electricity.</summary>
/// <param name="Kwh">A year's yield, less <paramref name="StowingKwh"/> and <paramref name="UseKwh"/>.</param>
/// <param name="DarkestKwhDay">A mean day of the darkest month, less the same two.</param>
/// <param name="StowingKwh">What a year's stows lose.</param>
/// <param name="UseKwh">What the controller and its motor draw in a year.</param>
public sealed record Way(Schedule Schedule, double Kwh, double DarkestKwhDay, double StowingKwh = 0, double UseKwh = 0);

/// <summary>Whether to leave a rack fixed, move it by hand or automate it. The one baseline is the best fixed tilt.</summary>
public sealed class Verdict
{
    /// <summary>A smaller gain does not pay for a rack that can move.</summary>
    public const double LeastGainPct = 1;

    private readonly Site _site;

    public Verdict(Site site, YearPlan plan)
    {
        _site = site;
        Wind = new WindCost(site, plan);
        Darkest = new DarkestMonth(plan, Kwh(1));
        Fixed = Unpowered(plan.BestFixed);
        ByHand = Unpowered(BestByHand(plan));

        // A controller that moved as seldom as a person would be a straw man.
        var mode = (ScheduleMode)site.Schedule.Mode;
        Automated = Powered(plan[mode is ScheduleMode.Daily or ScheduleMode.Weekly ? mode : ScheduleMode.Monthly]);

        Way best = Automated.Kwh > ByHand.Kwh ? Automated : ByHand;
        Recommended = GainPct(best) >= LeastGainPct ? best : Fixed;
    }

    public Way Fixed { get; }

    /// <summary>Its schedule has no moves if none is worth the walk.</summary>
    public Way ByHand { get; }

    public Way Automated { get; }

    /// <summary>One of the three.</summary>
    public Way Recommended { get; }

    public WindCost Wind { get; }

    public DarkestMonth Darkest { get; }

    /// <summary>The rating from which the controller would net more than the hand. Null if it collects no more light.</summary>
    public double? BreakEvenKwp
    {
        get
        {
            double moreKwh = Automated.Kwh + Automated.UseKwh - ByHand.Kwh;
            return moreKwh > 0 ? _site.Array.Kwp * Automated.UseKwh / moreKwh : null;
        }
    }

    public double GainPct(Way way) => Percent.Gain(way.Kwh, Fixed.Kwh);

    /// <summary>The electricity that some light on the glass makes.</summary>
    public double Kwh(double kwhM2) => kwhM2 * _site.Array.Kwp * Sizing.PerformanceRatio;

    /// <summary>Any schedule as the controller would run it.</summary>
    public Way Powered(Schedule schedule)
    {
        Stowing? stowing = Wind.Stowing;
        double stowingKwh = stowing is null ? 0 : Kwh(stowing.LostKwhM2(schedule));
        double stowingKwhDay = stowing is null ? 0 : Darkest.LostKwhDay(schedule, stowing);
        double useKwh = UseKwh();
        return new Way(schedule, Kwh(schedule.KwhM2) - stowingKwh - useKwh, Darkest.KwhDay(schedule) - stowingKwhDay - (useKwh / Year.Days), stowingKwh, useKwh);
    }

    /// <summary>Seasonal mode has the best dates, so it loses only where it is given fewer than two moves.</summary>
    private static Schedule BestByHand(YearPlan plan) =>
        HandMoves.Of(plan, plan.Request.SeasonalMoves < 2 ? ScheduleMode.HalfYearly : ScheduleMode.Seasonal);

    private Way Unpowered(Schedule schedule) => new(schedule, Kwh(schedule.KwhM2), Darkest.KwhDay(schedule));

    /// <summary>Nearly all of it is drawn at rest, which is all that can be counted without a linkage.</summary>
    private double UseKwh() => Wind.Sizing?.Mechanics?.UseKwh ?? (_site.Drive.IdleW * 24 * Year.Days / 1000);
}
