using TiltController.Control;
using TiltController.Simulator;
using TiltController.Solar;

namespace TiltController.Firmware.Tests;

public class ScheduleTests
{
    /// <summary>By default the sites take the modes in turn.</summary>
    public static TheoryData<string, Mode> SitesAndModes()
    {
        string[] sites = [Rig.Isfahan, Rig.Southern, Rig.Tropical];
        var data = new TheoryData<string, Mode>();
        foreach (Mode mode in Enum.GetValues<Mode>())
        {
            Array.ForEach(LongMode.RunsMore ? sites : [sites[(int)mode % sites.Length]], site => data.Add(site, mode));
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(SitesAndModes))]
    public void The_true_tilt_at_noon_follows_the_plan_on_every_day_of_a_leap_year(string site, Mode mode)
    {
        using var rig = new Rig("2028-01-01", site, new() { Mode = mode }).Days(366);

        double allowedDeg = 0.3 + (mode == Mode.Daily ? rig.Site.Schedule.DeadbandDeg : 0);
        Assert.Equal(366, rig.Sim.NoonTiltDeg.Count);
        for (int day = 0; day < 366; day++)
        {
            double plannedDeg = rig.Year[(ScheduleMode)mode].TiltDeg[day < 59 ? day : day - 1];
            Assert.InRange(rig.Sim.NoonTiltDeg[day], plannedDeg - allowedDeg, plannedDeg + allowedDeg);
        }

        Assert.Empty(rig.Sim.Faults);
        Assert.All(rig.Sim.Moves, move => Assert.Equal(3, move.Start.Hour));
    }

    [Fact]
    public void The_tropical_rack_swings_through_flat_to_face_the_pole()
    {
        using var rig = new Rig("2027-01-01", Rig.Tropical).Days(365);

        Assert.True(rig.Sim.NoonTiltDeg[171] < -15 && rig.Sim.NoonTiltDeg[354] > 15);
    }

    [Fact]
    public void The_deadband_stops_daily_mode_from_fidgeting()
    {
        using var rig = new Rig("2027-01-01", options: new() { Mode = Mode.Daily }).Days(365);

        Assert.All(rig.Sim.Moves.Where(move => !move.Homed), move => Assert.True(Math.Abs(move.ToDeg - move.FromDeg) > 0.49));
        Assert.InRange(rig.Sim.Moves.Count, 100, 220);
    }

    [Fact]
    public void After_downtime_it_catches_up_at_once()
    {
        using var rig = new Rig().Hours(1).Do("power off").Until("2027-04-20 14:00").Do("power on").Minutes(5);

        rig.AssertOnPlan();
        rig.AssertReported();
    }

    [Fact]
    public void After_a_cut_at_rest_nothing_moves()
    {
        using var rig = new Rig("2027-02-01").Hours(12);
        long steps = rig.Steps;

        rig.PowerCycle(600).Days(5);

        Assert.Equal(steps, rig.Steps);
        Assert.Equal(rig.TiltDeg, rig.Sim.BelievedTiltDeg!.Value, 0.02);
    }

    [Fact]
    public void Skipping_quiet_time_changes_nothing_but_the_seconds()
    {
        List<TraceRow> Run(bool skip)
        {
            using var rig = new Rig("2027-03-01", options: new() { SkipQuietTime = skip });
            rig.Until("2027-03-01 08:00").Do("wind 15").Hours(1).Do("wind 2").Hours(5).Jog("up", 5).Hours(30);
            return [.. rig.Sim.Trace];
        }

        (List<TraceRow> skipped, List<TraceRow> exact) = (Run(true), Run(false));

        Assert.Equal(exact.Select(row => row.State), skipped.Select(row => row.State));
        Assert.All(exact.Zip(skipped), pair =>
        {
            Assert.Equal(pair.First.TiltDeg, pair.Second.TiltDeg, 0.1);
            Assert.Equal(pair.First.Time, pair.Second.Time, TimeSpan.FromMinutes(2));
        });
    }

    [Theory]
    [InlineData("")]
    [InlineData(Rig.AllParts)]
    [InlineData(Rig.AllParts + Networked.Obeys)]
    public void An_idle_tick_allocates_nothing_whatever_is_fitted(string parts)
    {
        using var rig = new Rig(options: new() { SkipQuietTime = false }, parts: parts).Minutes(5);

        long before = GC.GetAllocatedBytesForCurrentThread();
        rig.Minutes(30);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void A_driver_with_an_active_low_enable_and_alarm_works_too()
    {
        using var rig = new Rig("2027-02-01", change: site => site with { Drive = site.Drive with { EnableActiveHigh = false, AlarmActiveHigh = false } });

        rig.Hours(4).AssertOnPlan();
        rig.AssertReported();
        Assert.False(rig.Sim.IsMotorOn);
    }
}
