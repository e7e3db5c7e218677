using CsCheck;

namespace TiltController.Solar.Tests;

public class PlannerTests
{
    private static readonly YearPlan Isfahan = Planner.Plan(Places.Isfahan);

    public static TheoryData<double> Latitudes => LongMode.Cases([-90, -66.6, -8, 0, 33, 70, 90], more: [-89, -75, -45, -23.45, 0.1, 15, 55, 66.55, 82]);

    [Theory]
    [MemberData(nameof(Latitudes))]
    public void Every_method_gives_a_sensible_plan_from_pole_to_pole(double latitudeDeg)
    {
        foreach (Method method in Enum.GetValues<Method>())
        {
            YearPlan plan = Planner.Plan(new PlanRequest { LatitudeDeg = latitudeDeg, Method = method });

            Assert.All(plan.Schedules, schedule =>
            {
                Assert.InRange(schedule.KwhM2, 900, 2200);
                Assert.All(schedule.TiltDeg, tiltDeg => Assert.InRange(tiltDeg, -45, 90));
            });
            (int summer, int autumn) = latitudeDeg < 0 ? (12, 3) : (6, 9);
            Assert.True(plan[ScheduleMode.Monthly].TiltIn(autumn) > plan[ScheduleMode.Monthly].TiltIn(summer) + 10, method.Name());
            Assert.True(plan[ScheduleMode.Daily].TiltIn(autumn) > plan[ScheduleMode.Daily].TiltIn(summer) + 10, method.Name());
        }
    }

    [Theory]
    [InlineData(8, 6, 12)]
    [InlineData(-8, 12, 6)]
    public void A_tropical_rack_faces_the_pole_in_its_summer(double latitudeDeg, int summer, int winter)
    {
        Schedule monthly = Planner.Plan(new PlanRequest { LatitudeDeg = latitudeDeg })[ScheduleMode.Monthly];

        // The noon sun is 15° poleward of the zenith in summer and 31° equatorward in winter.
        Assert.InRange(monthly.TiltIn(summer), -25, -15);
        Assert.InRange(monthly.TiltIn(winter), 31, 41);
    }

    [Fact]
    public void The_rack_rests_through_polar_night()
    {
        Schedule monthly = Planner.Plan(new PlanRequest { LatitudeDeg = 80 })[ScheduleMode.Monthly];

        Assert.All([11, 12, 1], month => Assert.Equal(monthly.TiltIn(10), monthly.TiltIn(month)));
        Assert.Equal(9, monthly.Moves);
    }

    [Fact]
    public void Polar_twilight_does_not_lay_the_rack_flat()
    {
        var svalbard = new MonthlyClimate([0, 0.02, 0.7, 2.9, 5.0, 5.6, 4.4, 2.5, 0.9, 0.1, 0.005, 0]);

        YearPlan plan = Planner.Plan(new PlanRequest { LatitudeDeg = 78, Climate = svalbard });

        Assert.All(plan.Schedules, schedule => Assert.InRange(schedule.TiltDeg.Min(), 30, 90));
    }

    [Fact]
    public void A_site_without_light_gains_nothing_and_never_moves()
    {
        YearPlan plan = Planner.Plan(new PlanRequest { Climate = new MonthlyClimate(new double[12]), MinTiltDeg = 10 });

        Assert.All(plan.Schedules, schedule => Assert.Equal((0, 0, 0, 10), (schedule.KwhM2, schedule.GainPct, schedule.Moves, schedule.TiltDeg[0])));
    }

    [Theory]
    [InlineData(ScheduleMode.Monthly, "1-1 2-1 3-1 4-1 5-1 6-1 7-1 8-1 9-1 10-1 11-1 12-1")]
    [InlineData(ScheduleMode.Quarterly, "1-1 4-1 7-1 10-1")]
    [InlineData(ScheduleMode.HalfYearly, "3-22 9-22")]
    [InlineData(ScheduleMode.Fixed, "1-1")]
    [InlineData(ScheduleMode.Daily, "")]
    public void Calendar_modes_move_on_their_dates(ScheduleMode mode, string dates) => Assert.Equal(
        dates,
        string.Join(' ', Isfahan[mode].Periods.Select(period => Year.DateOf(period.FirstDay)).Select(date => $"{date.Month}-{date.Day}")));

    [Fact]
    public void Weekly_mode_moves_every_seventh_day_at_most()
    {
        Assert.InRange(Isfahan[ScheduleMode.Weekly].Moves, 48, 52);
        Assert.All(Isfahan[ScheduleMode.Weekly].Periods, period => Assert.Equal(1, period.FirstDay % 7));
    }

    [Fact]
    public void The_same_request_gives_the_same_plan()
    {
        YearPlan again = Planner.Plan(Places.Isfahan);

        Assert.Equal(Isfahan.Polynomial, again.Polynomial);
        Assert.Equal(Isfahan.Schedules.SelectMany(schedule => schedule.TiltDeg), again.Schedules.SelectMany(schedule => schedule.TiltDeg));
    }

    [Fact]
    public void The_method_chooses_tilts_but_the_hourly_table_scores_them()
    {
        Schedule paper = Planner.Plan(Places.Isfahan with { Method = Method.Extraterrestrial })[ScheduleMode.Monthly];

        Assert.Equal(Places.Days.Sum(day => Isfahan.Table.WhM2(day, paper.TiltDeg[day - 1])) / 1000, paper.KwhM2, 1e-9);
        Assert.True(paper.KwhM2 < Isfahan[ScheduleMode.Monthly].KwhM2);
    }

    [Fact]
    public void Every_schedule_keeps_its_limits_and_daily_mode_follows_the_devices_rule()
    {
        var requests =
            from latitudeDeg in Gen.Double[-90, 90]
            from minDeg in Gen.Int[-900, 400]
            from widthDeg in Gen.Int[0, 1200]
            from fromFlatDeg in Gen.Int[0, 2].Select(steps => 6.25 * steps)
            from snowMonths in Gen.Int[1, 12].Array[0, 3]
            from snowDeg in Gen.Int[0, 60]
            from moves in Gen.Int[1, 8]
            from method in Gen.Enum<Method>()
            select new PlanRequest
            {
                LatitudeDeg = latitudeDeg,
                MinTiltDeg = minDeg / 10.0,
                MaxTiltDeg = Math.Min(900, minDeg + widthDeg) / 10.0,
                MinFromFlatDeg = fromFlatDeg,
                SnowMonths = snowMonths,
                SnowMinTiltDeg = snowDeg,
                SeasonalMoves = moves,
                Method = method,
            };

        requests.Where(request => request.Problem() is null).Sample(request => AssertLimits(Planner.Plan(request)), iter: LongMode.Count(quick: 15, ci: 40, full: 600), threads: 1);
    }

    /// <summary>A small random sample may miss these.</summary>
    [Theory]
    [InlineData(-5, 40)]
    [InlineData(-40, 40)]
    public void A_band_around_flat_is_left_on_the_side_that_the_range_allows(double minDeg, double maxDeg) =>
        AssertLimits(Planner.Plan(new PlanRequest { MinTiltDeg = minDeg, MaxTiltDeg = maxDeg, MinFromFlatDeg = 10, SnowMonths = [2], SnowMinTiltDeg = 35 }));

    [Fact]
    public void A_rounding_error_cannot_put_the_rack_on_the_other_side_of_flat()
    {
        // By symmetry this polynomial passes through zero on the day of the equinox.
        YearPlan plan = Planner.Plan(new PlanRequest { Method = Method.Extraterrestrial, MinFromFlatDeg = 10 });

        Assert.All(Places.Days, day => Assert.Equal(
            Math.Sign(plan.Polynomial.TiltDeg(Sun.CooperDeclinationDeg(day) - 0.001)),
            Math.Sign(plan.Polynomial.TiltDeg(Sun.CooperDeclinationDeg(day) + 0.001))));
    }

    [Theory]
    [InlineData(double.NaN, 0, 60, 0, 0, "Latitude")]
    [InlineData(30, 60, 10, 0, 0, "range")]
    [InlineData(30, 0, 50, 55, 0, "snow tilt")]
    [InlineData(30, -5, 5, 0, 10, "from flat")]
    [InlineData(30, -30, 5, 0, 10, "from flat")]
    public void An_impossible_request_is_refused_with_its_cause(double latitudeDeg, double minDeg, double maxDeg, double snowDeg, double fromFlatDeg, string cause)
    {
        var request = new PlanRequest
        {
            LatitudeDeg = latitudeDeg,
            MinTiltDeg = minDeg,
            MaxTiltDeg = maxDeg,
            SnowMonths = [1],
            SnowMinTiltDeg = snowDeg,
            MinFromFlatDeg = fromFlatDeg,
        };

        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Planner.Plan(request)).Message);
    }

    [Fact]
    public void A_range_that_costs_much_is_warned_of()
    {
        Assert.Empty(Planner.Plan(Places.Isfahan with { MinTiltDeg = 5, MaxTiltDeg = 60 }).Warnings);
        Assert.Contains("20° to 40° costs", Assert.Single(Planner.Plan(Places.Isfahan with { MinTiltDeg = 20, MaxTiltDeg = 40 }).Warnings));
    }

    [Fact]
    public void A_constraint_costs_the_difference_from_the_plan_without_it()
    {
        PlanRequest request = Places.Isfahan with { MaxTiltDeg = 75, SnowMonths = [2, 3], SnowMinTiltDeg = 70, MinFromFlatDeg = 15 };
        YearPlan plan = Planner.Plan(request);
        double Loss(PlanRequest freer) => 100 * (1 - (plan[ScheduleMode.Monthly].KwhM2 / Planner.Plan(freer)[ScheduleMode.Monthly].KwhM2));

        var costs = ConstraintCost.Of(plan).ToDictionary(cost => cost.Name, cost => cost.LossPct[(int)ScheduleMode.Monthly]);

        Assert.Equal(0, costs["range"]);
        Assert.Equal(Loss(request with { SnowMonths = [] }), costs["snow"], 1e-9);
        Assert.Equal(Loss(request with { MinFromFlatDeg = 0 }), costs["wash"], 1e-9);
        Assert.True(costs["snow"] > 1 && costs["wash"] > 0.1);
        Assert.Empty(ConstraintCost.Of(Isfahan));
    }

    private static void AssertLimits(YearPlan plan)
    {
        PlanRequest request = plan.Request;
        double band = request.MinFromFlatDeg;
        foreach (int day in Places.Days)
        {
            bool snow = request.SnowMonths.Contains(Year.DateOf(day).Month);
            double minDeg = snow ? Math.Max(request.MinTiltDeg, request.SnowMinTiltDeg) : request.MinTiltDeg;
            bool Allowed(double tiltDeg) => tiltDeg >= minDeg && tiltDeg <= request.MaxTiltDeg && Math.Abs(tiltDeg) >= band;
            if (plan.Schedules.FirstOrDefault(schedule => !Allowed(schedule.TiltDeg[day - 1])) is { } stray)
            {
                Assert.Fail($"{stray.Mode} on day {day}");
            }

            double d = 23.45 * double.SinPi(2.0 * (284 + day) / 365);
            double clamped = Math.Clamp((plan.Polynomial.A * d * d) + (plan.Polynomial.B * d) + plan.Polynomial.C, minDeg, request.MaxTiltDeg);
            double[] choices = clamped >= 0 ? [clamped, band, -band] : [clamped, -band, band];
            Assert.Equal(choices.First(Allowed), plan[ScheduleMode.Daily].TiltDeg[day - 1], 1e-9);
        }

        Assert.InRange(plan[ScheduleMode.Seasonal].Moves, 0, request.SeasonalMoves);
        if (request.Method == Method.Hourly)
        {
            Assert.All(plan.Schedules, schedule => Assert.True(schedule.GainPct > -1e-3, schedule.Mode.Name()));
        }
    }
}
