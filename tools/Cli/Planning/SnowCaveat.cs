using TiltController.Solar;

namespace TiltController.Cli.Planning;

/// <summary>A snow rule holds the fixed rack steep all year, which flatters every gain measured against it.</summary>
internal static class SnowCaveat
{
    /// <summary>A sentence with the fairer figure, or null if snow does not raise the fixed tilt.</summary>
    public static string? Of(YearPlan plan, ScheduleMode mode) => FixedIgnoringSnow(plan) is not { } free ? null
        : $"The fixed rack is held at the snow tilt all year. Against one at {free.TiltDeg[0]:0.0}° that ignores snow, "
            + $"a year in {mode.Name()} mode gains {Figures.Gain(100 * ((plan[mode].KwhM2 / free.KwhM2) - 1), 1)}.";

    /// <summary>The best fixed tilt without the snow rule, or null if snow does not raise the fixed tilt.</summary>
    public static Schedule? FixedIgnoringSnow(YearPlan plan)
    {
        if (plan.Request.SnowMonths.Count == 0)
        {
            return null;
        }

        Schedule free = plan.WithoutSnow.BestFixed;
        return plan.BestFixed.TiltDeg[0] < free.TiltDeg[0] + 0.05 ? null : free;
    }
}
