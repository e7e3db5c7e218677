namespace TiltController.Solar.Tests;

public class SteadiestTiltTests
{
    [Theory]
    [InlineData(0, -90)]
    [InlineData(-25, -90)]
    [InlineData(33, -90)]
    [InlineData(55, -90)]
    [InlineData(10, 30)]
    public void No_allowed_tilt_has_a_better_worst_month(double latitudeDeg, int minTiltDeg)
    {
        YearPlan plan = Planner.Plan(new PlanRequest { LatitudeDeg = latitudeDeg, MinTiltDeg = minTiltDeg });
        double WorstDay(double tiltDeg) => Places.Months.Min(month => plan.Table.MonthKwhM2(month, tiltDeg) / Year.DaysIn(month));

        double steadiestDeg = plan.SteadiestFixedTiltDeg()!.Value;

        Assert.InRange(steadiestDeg, minTiltDeg, 90);
        Assert.Equal(1, WorstDay(steadiestDeg) / Enumerable.Range(10 * minTiltDeg, (10 * (90 - minTiltDeg)) + 1).Max(tenths => WorstDay(tenths / 10.0)), 0.003);
    }
}
