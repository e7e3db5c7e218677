using TiltController.Control;

namespace TiltController.Firmware.Tests;

/// <summary>A stow is proved or is said not to be, and no fault blocks one that can still be made.</summary>
public class StowTests
{
    [Theory]
    [InlineData(Rig.Isfahan, "", "Stow proved at home", "Stowed for wind")]
    [InlineData(Rig.Tropical, "", "Stowed by count only", "Stowed, by count only")]
    [InlineData(Rig.Tropical, Rig.Inclinometer, "Stow proved by level", "Stowed for wind")]
    public void A_stow_says_what_proves_it(string site, string parts, string logged, string shown)
    {
        using var rig = new Rig(site: site, parts: parts).Do("wind 12").Minutes(5);

        rig.AssertStowed();
        Assert.EndsWith(logged, rig.Sim.Console[^1].Text);
        Assert.Contains(shown, rig.Panel.Wake().Text);
    }

    [Fact]
    public void Each_storm_is_proved_anew_even_at_the_stow_tilt()
    {
        using var rig = new Rig("2027-06-10").Do("wind 20").Hours(1).Do("wind 3").Hours(4);

        rig.Slip(60).Do("wind 20").Minutes(10).AssertStowed();
    }

    [Fact]
    public void A_stow_that_falls_short_is_tried_again_at_most_half_an_hour_apart_with_bounded_wear()
    {
        using var rig = new Rig().Do("stall above 15", "wind 20").Days(2);

        Assert.Contains("May NOT be stowed", rig.Until(() => !rig.Sim.IsMotorOn).Panel.Wake().Text);
        Assert.Contains(Fault.StowShort.Number, rig.FaultNumbers);
        Assert.All(rig.Sim.Moves.Zip(rig.Sim.Moves.Skip(1)), pair => Assert.True(pair.Second.Start - pair.First.Start <= TimeSpan.FromMinutes(30)));
        Assert.InRange(rig.Sim.MotorHours, 5, 48 * 0.2);
        Assert.InRange(rig.Sim.FlashWrites, 150, 500);

        rig.Do("wind 14").Minutes(30).AssertStowed();
        Assert.Equal((null, false), (rig.Sim.Fault, rig.Sim.Alert));
    }

    [Theory]
    [InlineData(Rig.Isfahan, "2027-01-15", "limit upper cut")]
    [InlineData(Rig.Isfahan, "2027-01-15", "limit lower cut")]
    [InlineData(Rig.Isfahan, "2027-01-15", "limit lower cut", "limit upper cut")]
    [InlineData(Rig.Isfahan, "2027-01-15", "flash fail", "clock unplug", "display unplug")]
    [InlineData(Rig.Tropical, "2027-01-15", "limit lower cut", "limit upper cut")]
    [InlineData(Rig.Tropical, "2027-06-15", "limit upper cut")]
    [InlineData(Rig.Tropical, "2027-06-15", "limit lower cut", "limit upper cut")]
    public void No_fault_blocks_a_stow_whether_it_comes_before_it_or_during_it(string site, string start, params string[] faults)
    {
        using var before = new Rig(start, site).Do(faults).Do("wind 12").Minutes(10);
        using var during = new Rig(start, site).Do("wind 12").Seconds(20).Do(faults).Minutes(10);

        Assert.All([before, during], rig =>
        {
            rig.AssertAt(rig.Site.StowTiltDeg, withinDeg: 0.2);
            Assert.Equal(("stowed", true), (rig.Sim.State, rig.Sim.Alert));
        });
        Assert.Equal(0, before.Sim.EndStopContacts);
    }

    [Theory]
    [InlineData(Rig.Isfahan)]
    [InlineData(Rig.Tropical)]
    public void With_neither_a_count_nor_a_lower_switch_it_stows_from_the_end_stop(string site)
    {
        using var rig = new Rig(site: site).Do("wind 20").Seconds(30).Do("power off", "limit lower cut", "power on").Minutes(15);

        Assert.InRange(rig.TiltDeg, rig.Site.StowTiltDeg - 4, rig.Site.StowTiltDeg + 0.2);
        Assert.True(rig.Sim.Alert);
    }

    [Theory]
    [InlineData(Fitted.Stepper)]
    [InlineData(Fitted.ClosedLoop)]
    [InlineData(Fitted.Hall)]
    [InlineData(Fitted.Reed)]
    public void A_rack_that_meets_its_stop_facing_the_pole_with_a_broken_lower_wire_comes_back_to_flat(Fitted drive)
    {
        // A stow that flash cannot record begins with no count, so it meets the stop sooner than it expects.
        using var rig = new Rig(site: Rig.Tropical, drive: drive).Do("limit lower cut", "flash fail", "wind 12").Minutes(20);

        rig.AssertAt(rig.Site.StowTiltDeg, withinDeg: 2);
        Assert.True(rig.Sim.Alert);
    }

    [Theory]
    [InlineData(Fitted.ClosedLoop)]
    [InlineData(Fitted.Hall)]
    [InlineData(Fitted.Reed)]
    public void A_rack_that_meets_its_stop_facing_the_pole_in_a_calm_is_flat_again_before_a_gale_holds_the_drive(Fitted drive)
    {
        using var rig = new Rig(site: Rig.Tropical, drive: drive).Do("limit lower cut");
        rig.Until(() => rig.TiltDeg < 10).PowerCycle().Hours(1);
        rig.AssertAt(rig.Site.StowTiltDeg, withinDeg: 2);

        rig.Days(3).Do("stall above 20", "wind 30").Hours(2);

        rig.AssertAt(rig.Site.StowTiltDeg, withinDeg: 2);
        Assert.True(rig.Sim.Alert);
    }

    [Theory]
    [InlineData("upper")]
    [InlineData("lower")]
    public void A_flickering_wire_delays_a_stow_but_does_not_end_it_or_wear_the_flash(string end)
    {
        using var rig = new Rig().Do("wind 20").Seconds(10);
        for (int i = 0; i < 400; i++)
        {
            rig.Do($"limit {end} cut").Seconds(0.3).Do($"limit {end} ok").Seconds(20);
            Assert.True(i < 15 || rig.TiltDeg < 6.5);
        }

        Assert.InRange(rig.Sim.FlashWrites, 1, 60);
    }

    [Theory]
    [InlineData(Rig.Isfahan)]
    [InlineData(Rig.Tropical)]
    public void A_wire_that_flaps_at_random_never_passes_for_home(string site)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            using var rig = new Rig(site: site).Do("wind 20").Seconds(8).PowerCycle(0.05);
            for (int flap = 0; flap < 200; flap++)
            {
                rig.Do("limit lower cut").Seconds(0.1 + (seed % 4 * random.NextDouble())).Do("limit lower ok").Seconds(0.1 + (2 * random.NextDouble()));
            }

            rig.Minutes(30).AssertAt(rig.Site.StowTiltDeg, withinDeg: 1);
        }
    }

    [Fact]
    public void Ice_that_forms_on_a_stowed_rack_is_found_as_it_sets_off_and_does_not_leave_it_flat_under_snow()
    {
        using var rig = new Rig("2027-06-02", Rig.Southern).Do("wind 20").Hours(2).Do("jam on", "wind 3").Hours(12);
        Assert.True(rig.Sim.Alert);

        rig.Do("jam off").Days(1.1).AssertOnPlan();
    }

    [Fact]
    public void On_a_tropical_rack_Re_home_finishes_a_stow_by_count_and_no_held_button_spoils_it()
    {
        using var rig = new Rig(site: Rig.Tropical).Do("jam on", "wind 20").Minutes(15).Do("jam off");

        rig.Panel.Menu("Re-home", "Re-home");
        rig.Minutes(10).AssertStowed();

        rig.Jog("down", 20).Minutes(2).Jog("up", 20).Minutes(2).AssertStowed();
    }

    [Fact]
    public void A_Re_home_in_a_storm_that_a_power_cut_interrupts_is_still_carried_out()
    {
        using var rig = new Rig(site: Rig.Tropical).Do("wind 12").Minutes(5);
        rig.Panel.Menu("Re-home", "Re-home");

        Assert.Equal("stowed", rig.PowerCycle().Minutes(10).Sim.State);
        Assert.Single(rig.Sim.Moves, move => move.Homed);
    }

    [Fact]
    public void Down_finishes_by_eye_a_stow_that_only_the_count_believes_in()
    {
        using var rig = new Rig().Do("limit lower cut", "jam on", "wind 12").Minutes(15).Do("jam off");
        Assert.Equal("stowed", rig.Sim.State);

        for (int holds = 0; rig.TiltDeg > rig.Site.StowTiltDeg + 2; holds++)
        {
            Assert.InRange(holds, 0, 40);
            rig.Jog("down", 6).Seconds(7);
        }

        rig.Hours(1).AssertAt(rig.Site.StowTiltDeg, withinDeg: 2);
        rig.Do("limit lower ok", "wind 3").Days(2).AssertOnPlan();
    }

    [Fact]
    public void A_tropical_rack_that_was_jammed_lately_searches_once_when_a_storm_comes()
    {
        using var rig = new Rig("2027-01-01", Rig.Tropical).Until("2027-02-28").Do("jam on").Until("2027-03-02 18:00").Do("jam off").Hours(1);
        Assert.Equal(Fault.HomeNotFound, rig.Sim.Fault);

        rig.Do("wind 25").Minutes(10).AssertStowed();
    }

    [Fact]
    public void With_an_inclinometer_a_dead_lower_switch_costs_little_wear()
    {
        using var rig = new Rig(parts: Rig.Inclinometer).Do("limit lower stuck", "wind 20").Days(2);
        Assert.Equal(("stowed", true), (rig.Sim.State, rig.Sim.Alert));

        // The stow, the way back, and one check of the switch after a week.
        rig.Do("wind 3").Days(10).AssertAt(rig.PlannedDeg(), withinDeg: 0.5);
        Assert.InRange(rig.Sim.MotorHours, 0, 0.25);
        Assert.Equal((Fault.HomeNotFound, true), (rig.Sim.Fault, rig.Sim.Alert));
        Assert.False(rig.Do("limit lower ok").Days(7).Sim.Alert);
    }

    [Fact]
    public void Days_of_failed_stows_do_not_keep_the_motor_resting_for_days()
    {
        using var rig = new Rig(change: site => site with { Drive = site.Drive with { DutyPct = 5 } });

        rig.Do("jam on", "wind 20").Days(4).Do("jam off").Hours(1).Do("wind 3").Hours(7).AssertOnPlan();
    }

    [Fact]
    public void A_broken_upper_wire_forbids_only_rising()
    {
        using var rig = new Rig().Do("limit upper cut");

        rig.Until("2027-06-15").AssertOnPlan();
        rig.Until("2027-10-15").AssertAt(5, withinDeg: 0.5);
        Assert.Equal(("fault", Fault.UpperOpen), (rig.Sim.State, rig.Sim.Fault));
        rig.Do("limit upper ok").Minutes(10).AssertOnPlan();
    }

    [Fact]
    public void Down_and_Re_home_do_not_wait_for_the_next_attempt_in_a_storm()
    {
        using var rig = new Rig().Do("jam on", "wind 20").Hours(2);
        rig.Until(() => rig.Sim.IsMotorOn).Until(() => !rig.Sim.IsMotorOn).Do("jam off");

        rig.Jog("up", 5).Seconds(6).AssertOnPlan();
        Assert.InRange(rig.PlannedDeg() - rig.Jog("down", 10).Seconds(11).TiltDeg, 2.5, 3.5);
        rig.Panel.Menu("Re-home", "Re-home");
        rig.Minutes(4).AssertStowed();

        // Neither was an order to stay there.
        rig.Do("wind 3").Hours(3.2).AssertOnPlan();
    }

    [Fact]
    public void A_stow_by_count_alone_is_checked_against_the_switch_once_it_is_calm()
    {
        using var rig = new Rig(site: Rig.Tropical).Do("wind 20").Seconds(20).Do("jam on").Seconds(5).Do("jam off").Hours(1);

        Assert.DoesNotContain(rig.Sim.Moves, move => move.Homed);
        rig.Do("wind 3").Hours(4).AssertOnPlan();
    }

    [Fact]
    public void A_driver_trip_does_not_send_a_tropical_rack_to_its_pole_facing_end_in_a_storm()
    {
        using var rig = new Rig(site: Rig.Tropical).Do("wind 20").Seconds(30).Do("alarm on").Seconds(2).Do("alarm off").Minutes(2);

        rig.AssertAt(0, withinDeg: 0.3);
        Assert.DoesNotContain(rig.Sim.Moves, move => move.Homed);
    }

    [Theory]
    [InlineData("alarm on")]
    [InlineData("jam on")]
    [InlineData("supply weak")]
    [InlineData("power off")]
    [InlineData("anemometer dead", "wind 3")]
    [InlineData("limit lower cut", "jam on")]
    [InlineData("power off", "flash erase", "power on")]
    public void Where_no_controller_could_stow_the_alert_calls_the_owner(params string[] faults)
    {
        using Rig rig = new Rig(parts: "alert = 13\n").AllowUnseen().Minutes(1);
        Assert.False(rig.Sim.Alert);

        rig.Do(faults).Days(3.1).Do("wind 20").Minutes(15);

        Assert.True(rig.TiltDeg > 45 && rig.Sim.Alert);
    }
}
