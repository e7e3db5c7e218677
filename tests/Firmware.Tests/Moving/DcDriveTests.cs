using TiltController.Control;
using TiltController.Simulator;
using TiltController.Sites;
using TiltController.Solar;

namespace TiltController.Firmware.Tests;

/// <summary>What is particular to a DC actuator. The judge also watches every run for chopping, hunting, a hasty reversal and a held stall.</summary>
public class DcDriveTests
{
    private const double LandsWithinDeg = 0.3;

    [Theory]
    [InlineData("hall", 0.75, 0.3, 2000)]
    [InlineData("hall", 1.1, 3, 20_000)]
    [InlineData("reed", 0.75, 2, 2000)]
    [InlineData("fastest reed", 1, 1.3, 20_000)]
    [MoreData("hall", 0.96, 1.3, 20_000)]
    [MoreData("fine hall", 0.9, 1.3, 20_000)]
    [MoreData("reed", 0.96, 1.3, 20_000)]
    [MoreData("fastest reed", 1, 1.3, 2000)]
    public void Whatever_its_sensor_supply_and_coast_it_lands_each_month_and_then_stays_still(string sensor, double supplyShare, double coastShare, long tickUs)
    {
        var options = new SimulationOptions { TickUs = tickUs, Dc = new() { SupplyShare = supplyShare, CoastShare = coastShare } };
        using var rig = new Rig("2027-01-02", Rig.Dc, options, site => With(sensor, site));

        for (int month = 1; month <= 12; month++)
        {
            rig.Until($"2027-{month:00}-20").AssertAt(rig.PlannedDeg(), LandsWithinDeg);
        }

        rig.AssertReported();
        Assert.All(rig.Sim.Moves, move => Assert.Equal((1, 3), (move.Start.Day, move.Start.Hour)));
    }

    [Theory]
    [InlineData("reed")]
    [MoreData("hall")]
    public void A_year_of_small_moves_stays_within_the_deadband(string sensor)
    {
        using var rig = new Rig("2027-01-01", Rig.Dc, new() { Mode = Mode.Daily }, site => With(sensor, site));

        for (int day = 0; day < 365; day++)
        {
            rig.Hours(12).AssertAt(rig.PlannedDeg(ScheduleMode.Daily), LandsWithinDeg + rig.Site.Schedule.DeadbandDeg);
            rig.Hours(12);
        }

        rig.AssertReported();
    }

    [Theory]
    [InlineData("firmware freeze")]
    [InlineData("firmware hang")]
    [InlineData("firmware crash")]
    public void A_runtime_that_stops_leaves_the_motor_at_rest_within_half_a_second(string failure)
    {
        for (int ms = 0; ms < 160; ms += 9)
        {
            using var rig = new Rig("2027-03-01", Rig.Dc);
            Assert.True(rig.Until("2027-03-01 03:00:15").Seconds(ms / 1000.0).Sim.IsMotorOn);
            DateTime failed = rig.Sim.Do(failure).Time;

            rig.Seconds(4.5);

            Assert.InRange((rig.Sim.Moves[0].End - failed).TotalSeconds, 0, 0.5);
        }
    }

    [Theory]
    [InlineData("jam on", "jam off")]
    [InlineData("feedback dead", "feedback ok")]
    public void Missing_pulses_stop_a_move_within_a_second_and_it_recovers_once_they_are_back(string trouble, string mending)
    {
        using var rig = new Rig("2027-03-01", Rig.Dc).Until("2027-03-01 03:00:15");
        DateTime began = rig.Sim.Do(trouble).Time;

        Assert.Equal((Fault.NoPulses, true), (rig.Seconds(6).Sim.Fault, rig.Sim.Alert));
        Assert.InRange((rig.Sim.Moves[0].End - began).TotalSeconds, 0.5, 1.2);

        rig.Days(3).Do(mending).Days(1.1).AssertAt(rig.PlannedDeg(), LandsWithinDeg);
        Assert.False(rig.Sim.Alert);
    }

    [Theory]
    [InlineData(0, "")]
    [InlineData(30, "")]
    [InlineData(0, Rig.Inclinometer)]
    public void A_dead_sensor_is_reported_and_does_not_block_a_stow(double diesAfterS, string parts)
    {
        using var rig = new Rig(site: Rig.Dc, parts: parts).Do("wind 18").Seconds(diesAfterS).Do("feedback dead").Minutes(10);

        rig.AssertAt(5, withinDeg: 1);
        Assert.Equal(("stowed", Fault.NoPulses, true), (rig.Sim.State, rig.Sim.Fault, rig.Sim.Alert));
        Assert.Contains(rig.Sim.Console, line => line.Text.EndsWith("Stow proved at home", StringComparison.Ordinal));
        Assert.Equal(0, rig.Sim.EndStopContacts);

        rig.Do("wind 3").Days(2).Do("feedback ok").Days(1.1).AssertAt(rig.PlannedDeg(), LandsWithinDeg);
    }

    [Fact]
    public void Two_days_of_ice_in_a_storm_power_the_stalled_motor_for_little_over_a_hundredth_of_the_time()
    {
        using var rig = new Rig(site: Rig.Dc).Do("jam on", "wind 18").Days(2);
        Assert.InRange(rig.Sim.MotorHours, 0.1, 48 * 0.012);
        Assert.True(rig.Sim.Alert);

        rig.Do("jam off").Minutes(25).AssertAt(5, LandsWithinDeg);
        Assert.Equal(("stowed", false), (rig.Sim.State, rig.Sim.Alert));
    }

    [Theory]
    [InlineData("hall")]
    [InlineData("reed")]
    public void A_magnet_that_rocks_through_days_of_ice_is_not_taken_for_a_stow(string sensor)
    {
        using var rig = new Rig(site: Rig.Dc, options: new() { Dc = new() { RockingMm = 3 } }, change: site => With(sensor, site));

        Assert.DoesNotContain(rig.Do("jam on", "wind 18").Days(3).Sim.Trace, row => row.State == "stowed");
        rig.Do("jam off").Minutes(25).AssertAt(5, LandsWithinDeg);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(-30)]
    public void Pulses_at_rest_show_creep_which_the_home_switch_then_corrects(double mm)
    {
        using var rig = new Rig(site: Rig.Dc).Hours(1).Slip(mm).Minutes(40);

        rig.AssertAt(rig.PlannedDeg(), LandsWithinDeg);
        rig.AssertReported(Fault.LowerMisplaced);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData(Rig.Inclinometer, 0)]
    public void A_magnet_that_rocks_all_week_costs_one_check_when_the_wind_drops(string parts, int checks)
    {
        using var rig = new Rig(site: Rig.Dc, options: new() { Dc = new() { RockingMm = 3 } }, parts: parts).Do("wind 8").Days(7).Do("wind 3").Days(2);

        rig.AssertAt(rig.PlannedDeg(), LandsWithinDeg);
        rig.AssertReported();
        Assert.Equal(checks, rig.Sim.Moves.Count(move => move.Homed));
    }

    [Fact]
    public void A_jog_runs_while_the_button_is_held_and_stops_short_of_the_switches()
    {
        using var rig = new Rig(site: Rig.Dc).Hours(9).Jog("down", 5).Seconds(4.5);
        Assert.True(rig.Sim.IsMotorOn);
        Assert.False(rig.Seconds(1).Sim.IsMotorOn);
        Assert.InRange(rig.PlannedDeg() - rig.TiltDeg, 3, 5);

        rig.Seconds(5).Jog("up", 30).Minutes(20).AssertAt(65, LandsWithinDeg);
        for (int holds = 0; holds < 4; holds++)
        {
            rig.Jog("down", 30).Minutes(10);
        }

        rig.AssertAt(5, LandsWithinDeg);
        rig.AssertReported();
    }

    [Theory]
    [InlineData(2000)]
    [InlineData(20_000)]
    public void A_tap_of_a_tenth_of_a_second_stops_it_whenever_it_comes(long tickUs)
    {
        for (int ms = 0; ms < 400; ms += 7)
        {
            using var rig = new Rig("2027-03-01", Rig.Dc, new() { TickUs = tickUs }, site => With("reed", site)).Until("2027-03-01 03:00:15");
            rig.Sim.Schedule(ScenarioEvent.Parse(rig.Sim.Now.AddMilliseconds(ms), "press select 0.1"));

            Assert.Equal("manual", rig.Seconds(3).Sim.State);
        }
    }

    [Theory]
    [InlineData("hall")]
    [InlineData("reed")]
    public void Noise_on_both_switches_costs_no_count(string sensor)
    {
        using var rig = new Rig("2027-02-02", Rig.Dc, change: site => With(sensor, site)).Do("limit lower noisy", "limit upper noisy");

        rig.Until("2027-05-02").AssertAt(rig.PlannedDeg(), LandsWithinDeg);
        rig.AssertReported();
    }

    [Fact]
    public void Orders_from_the_network_move_it_as_they_do_a_stepper()
    {
        using var rig = new Rig(site: Rig.Dc, parts: Networked.Obeys).Seconds(15);

        rig.Do("mqtt goto 30").Minutes(3).AssertAt(30, LandsWithinDeg);
        Assert.Equal(30, rig.Told("tilt_deg").GetDouble(), LandsWithinDeg);
        rig.Do("mqtt stow 1").Minutes(3).AssertAt(5, LandsWithinDeg);
    }

    /// <summary>A dish jack's reed gives 1.9 pulses a millimetre at 5 mm/s, and `check` allows up to 15 pulses a second.</summary>
    private static Site With(string sensor, Site site)
    {
        (double pulsesPerMm, double speedMmS) = sensor switch
        {
            "fine hall" => (40, 12),
            "reed" => (1.9, 5),
            "fastest reed" => (1.9, 7.8),
            _ => (site.Drive.Dc!.PulsesPerMm, site.Drive.SpeedMmS),
        };
        DcDesign dc = site.Drive.Dc! with { PulsesPerMm = pulsesPerMm, HasReed = sensor.EndsWith("reed", StringComparison.Ordinal) };
        return site with { Drive = site.Drive with { Dc = dc, SpeedMmS = speedMmS } };
    }
}
