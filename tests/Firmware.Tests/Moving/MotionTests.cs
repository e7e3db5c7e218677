using TiltController.Control;

namespace TiltController.Firmware.Tests;

public class MotionTests
{
    [Fact]
    public void An_unplugged_limit_cable_has_its_own_fault()
    {
        using var rig = new Rig().Do("power off", "limit lower cut", "limit upper cut", "power on").Minutes(1);

        Assert.Equal(Fault.BothOpen, rig.Sim.Fault);
    }

    [Fact]
    public void A_broken_lower_wire_is_never_taken_for_home()
    {
        using var rig = new Rig("2027-02-01").Do("power off after 500 steps").Hours(4).Do("limit lower cut", "power on").Hours(20);

        rig.AssertReported(Fault.LowerOpen);
        Assert.DoesNotContain(rig.Sim.Moves, move => move.Homed);
        rig.Do("limit lower ok").Days(1).AssertOnPlan();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_wire_that_flickers_during_homing_is_never_taken_for_home(int breaks)
    {
        using var rig = new Rig("2027-02-01").Do("power off after 500 steps").Hours(4).Do("power on").Seconds(30);

        for (int i = 0; i < breaks; i++)
        {
            rig.Do("limit lower cut").Seconds(0.5).Do("limit lower ok").Seconds(2);
        }

        rig.Minutes(1).AssertReported(Fault.LowerUnsteady);
        Assert.Null(rig.Sim.BelievedTiltDeg);
        rig.Minutes(20).AssertOnPlan();
    }

    [Fact]
    public void Noise_on_both_switches_is_ridden_out()
    {
        using var rig = new Rig("2027-02-01").Do("limit lower noisy", "limit upper noisy").Days(100);

        rig.AssertOnPlan();
        rig.AssertReported();
        Assert.Contains(rig.Sim.Moves, move => move.Homed);
    }

    [Fact]
    public void With_dead_switches_the_soft_limits_keep_a_jog_off_the_end_stops()
    {
        using var rig = new Rig().Do("limit lower stuck", "limit upper stuck");

        rig.Jog("up", 30).Minutes(10).Jog("up", 30).Minutes(10).AssertAt(65);
        for (int i = 0; i < 8; i++)
        {
            rig.Jog("down", 30).Minutes(10);
        }

        rig.AssertAt(5, withinDeg: 0.1);
        Assert.Equal(0, rig.Sim.EndStopContacts);
    }

    [Fact]
    public void A_search_for_home_goes_no_further_than_the_rack_can_be()
    {
        using var rig = new Rig("2027-05-01").Do("power off after 500 steps").Hours(4);
        double aboveSwitchMm = rig.World.Rack.TravelMm;

        rig.Do("jam on", "power on").Minutes(9).AssertReported(Fault.HomeNotFound);
        double aboveStopMm = aboveSwitchMm - rig.World.Rack.Geometry.LowerStopMm;
        Assert.InRange((rig.Steps - 500) / 500.0, aboveStopMm, aboveStopMm + 2);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(-3)]
    public void A_small_error_is_corrected_without_a_fault(double slipMm)
    {
        using var rig = new Rig("2027-01-01").Hours(12).Slip(slipMm).Days(90);

        rig.AssertOnPlan();
        rig.AssertReported();
    }

    [Fact]
    public void A_rack_far_lower_than_believed_is_reported_and_corrected()
    {
        using var rig = new Rig("2027-01-01").Hours(12).Slip(-40).Days(90);

        rig.AssertOnPlan();
        rig.AssertReported(Fault.LowerMisplaced);
        Assert.Contains(rig.Sim.Console, line => line.Text.EndsWith("Homed, 40.0 mm off", StringComparison.Ordinal));
    }

    [Fact]
    public void The_upper_switch_stops_a_rack_that_is_higher_than_believed_and_it_finds_home_again()
    {
        using var rig = new Rig().Slip(40).Jog("up", 30).Minutes(1);
        rig.AssertReported(Fault.UpperMisplaced);

        rig.Days(1.1).AssertOnPlan();
    }

    [Fact]
    public void An_upper_switch_that_never_releases_has_its_own_fault()
    {
        using var rig = new Rig("2027-12-01").Hours(3).Slip(60);

        rig.Until(() => rig.World.Rack.Upper.IsOpen).Do("jam on").Minutes(8).AssertReported(Fault.UpperMisplaced, Fault.UpperNotReleased);
        rig.Do("jam off").Days(1.1).AssertOnPlan();
    }

    [Theory]
    [InlineData(Mode.Monthly)]
    [MoreData(Mode.Daily)]
    [MoreData(Mode.Quarterly)]
    [MoreData(Mode.HalfYearly)]
    public void Position_is_checked_at_least_every_90_days_across_restarts(Mode mode)
    {
        using var rig = new Rig("2027-01-01", options: new() { Mode = mode });
        for (int month = 0; month < 24; month++)
        {
            rig.Days(30).PowerCycle();
        }

        DateTime[] times = [rig.Sim.Moves[0].Start, .. rig.Sim.Moves.Where(move => move.Homed).Select(move => move.End), rig.Sim.Now];
        Assert.All(times.Zip(times[1..]), pair => Assert.True(pair.Second - pair.First <= TimeSpan.FromDays(90)));
    }

    [Fact]
    public void A_driver_alarm_stops_the_move_and_the_rack_rehomes_once_it_clears()
    {
        using var rig = new Rig("2027-02-01").Until("2027-02-01 03:00:20").Do("alarm on").Seconds(0.3);
        Assert.False(rig.Sim.IsMotorOn);

        rig.Days(1).Do("alarm off").Minutes(25).AssertOnPlan();
        Assert.Single(rig.Sim.Moves, move => move.Homed);
        rig.AssertReported(Fault.DriverAlarm);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_pause_in_the_middle_of_touching_home_resumes_the_touch(int maxRunS)
    {
        using var rig = new Rig("2027-06-01", change: site => site with { Drive = site.Drive with { MaxRunS = maxRunS } });

        rig.Do("power off after 50 steps").Hours(4).Do("power on").Hours(1).AssertOnPlan();
        rig.AssertReported();
    }

    [Fact]
    public void Backlash_is_taken_up_from_either_side()
    {
        using var rig = new Rig("2027-01-01", change: site => site with
        {
            Drive = site.Drive with { BacklashMm = 3 },
            Rack = site.Rack with { SwitchClearanceMm = 5 },
        });

        for (int month = 0; month < 12; month++)
        {
            rig.Days(30).AssertOnPlan();
        }
    }

    [Fact]
    public void The_motor_rests_after_its_longest_run_but_not_in_a_storm()
    {
        using var rig = new Rig("2027-02-01", change: site => site with { Drive = site.Drive with { MaxRunS = 60 } });

        rig.Do("power off after 500 steps").Hours(4).Do("power on").Hours(1).AssertOnPlan();
        Assert.All(rig.Sim.Moves, move => Assert.True(move.End - move.Start < TimeSpan.FromSeconds(61)));
        Assert.All(rig.Sim.Moves.Skip(1).Zip(rig.Sim.Moves.Skip(2)), pair => Assert.True(pair.Second.Start - pair.First.End > TimeSpan.FromSeconds(115)));

        rig.Do("wind 20").Seconds(180).AssertStowed();
    }

    [Theory]
    [InlineData(Mode.HalfYearly, 60)]
    [InlineData(Mode.Fixed, 3)]
    [MoreData(Mode.Quarterly, 10)]
    public void A_move_by_way_of_home_arrives_however_often_the_motor_must_rest(Mode mode, int maxRunS)
    {
        using var rig = new Rig(options: new() { Mode = mode }, change: site => site with { Drive = site.Drive with { MaxRunS = maxRunS } });

        rig.Panel.Menu("Re-home", "Re-home");
        rig.Hours(2).AssertOnPlan((Solar.ScheduleMode)mode);
        Assert.Single(rig.Sim.Moves, move => move.Homed);
        rig.Days(365).AssertOnPlan((Solar.ScheduleMode)mode);
    }
}
