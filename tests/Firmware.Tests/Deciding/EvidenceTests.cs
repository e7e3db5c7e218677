using TiltController.Control;
using TiltController.Sites;

namespace TiltController.Firmware.Tests;

/// <summary>The controller uses what its sensors did show, and does not grind or lie flat for what they did not.</summary>
public class EvidenceTests
{
    [Fact]
    public void A_stow_by_count_in_a_wind_that_could_stall_it_gets_one_push_once_that_has_eased()
    {
        using var rig = new Rig(site: Winter.Reference).Do("limit lower cut", "stall above 20", "wind 24").Hours(2);
        Assert.Equal(("fault", true), (rig.Sim.State, rig.Sim.Alert));

        Assert.True(rig.Do("wind 15").Minutes(20).TiltDeg < 5.1);
        Assert.InRange(rig.Days(2).World.Rack.TravelMm, -100, 3.6);
    }

    [Fact]
    public void A_stow_is_proved_again_only_while_the_drive_can_beat_the_wind()
    {
        using var rig = new Rig(site: Winter.Reference).Do("wind 15").Hours(1).Do("wind 25");

        Assert.Equal(rig.Steps, rig.Days(1).Steps);
        Assert.Equal(3, rig.Do("wind 15").Hours(5).Sim.Moves.Count(move => move.Homed));
        Assert.DoesNotContain(rig.Sim.Trace.Skip(1), row => row.Alert);
    }

    [Fact]
    public void Each_storm_gets_its_own_push_and_Re_home_gives_another()
    {
        using Rig rig = new Rig(site: Winter.Reference).AllowUnseen().Do("jam on", "wind 15").Hours(1).Do("jam off");
        Assert.Equal((rig.Steps, true), (rig.Hours(5).Steps, rig.Sim.Alert));

        rig.Panel.Menu("Re-home", "Re-home");
        rig.Minutes(15).AssertStowed();
        rig.Do("wind 3").Hours(5).Do("jam on", "wind 15").Minutes(4).Do("jam off").Minutes(15).AssertStowed();
    }

    [Theory]
    [InlineData("limit lower stuck")]
    [InlineData("limit lower cut", "limit upper cut")]
    [MoreData("limit lower cut")]
    [MoreData("limit upper cut")]
    public void An_inclinometer_keeps_the_rack_on_plan_and_stows_it_with_a_switch_dead(params string[] faults)
    {
        using var rig = new Rig("2027-09-10", Winter.Reference, parts: Rig.Inclinometer).Do(faults);
        for (int month = 0; month < 4; month++)
        {
            rig.Do("wind 15").Hours(1).AssertAt(5, withinDeg: 1);
            rig.Do("wind 3").Hours(5).AssertAt(rig.PlannedDeg(), withinDeg: 1);
            rig.Days(30).AssertAt(rig.PlannedDeg(), withinDeg: 1);
            Assert.True(rig.Sim.Alert);
        }
    }

    [Fact]
    public void A_stuck_inclinometer_does_not_leave_the_rack_flat_under_snow()
    {
        using var rig = new Rig(site: Winter.Snow, parts: Rig.Inclinometer).Do("wind 15").Hours(1).Do("inclinometer stuck", "wind 3");

        rig.Hours(5).AssertAt(60);
        Assert.Equal(Fault.LevelWrong, rig.Sim.Fault);
    }

    [Fact]
    public void Glass_that_leans_for_a_minute_costs_a_check_but_the_inclinometer_is_not_blamed()
    {
        using var rig = new Rig(site: Winter.Reference, parts: Rig.Inclinometer).Hours(9).Slip(22).Seconds(60).Slip(-22);

        rig.Hours(1).AssertOnPlan();
        Assert.DoesNotContain(Fault.LevelWrong.Number, rig.FaultNumbers);
    }

    [Fact]
    public void With_a_dead_upper_switch_a_snow_return_stays_steep_and_off_the_end_stop()
    {
        using var rig = new Rig(site: Winter.Snow).Do("limit upper stuck", "wind 15").Hours(1).Do("wind 3").Days(3);

        Assert.Equal((Fault.TopNotFound, 0), (rig.Sim.Fault, rig.Sim.EndStopContacts));
        Assert.InRange(rig.TiltDeg, 60, 67);
    }

    [Theory]
    [InlineData(Rig.Dc)]
    [InlineData(Winter.Reference)]
    public void A_drive_that_sees_its_stalls_takes_the_end_stop_for_a_dead_lower_switch(string site)
    {
        using var rig = new Rig(site: site, change: ClosedLoop).Do("limit lower stuck", "wind 15").Days(3);
        rig.AssertAt(5, withinDeg: 0.5);
        Assert.Equal(("stowed", Fault.HomeNotFound, true), (rig.Sim.State, rig.Sim.Fault, rig.Sim.Alert));
        Assert.InRange(rig.Sim.MotorHours, 0, 0.25);

        rig.Do("wind 3").Hours(5).AssertAt(rig.PlannedDeg(), withinDeg: 0.5);
        Assert.False(rig.Do("limit lower ok").Days(7.1).Sim.Alert);
    }

    [Fact]
    public void A_closed_loop_stall_is_not_blamed_on_the_stop_switch_and_is_retried_until_the_thaw()
    {
        using var rig = new Rig(site: Winter.Reference, change: ClosedLoop).Do("jam on", "wind 15").Hours(20);
        rig.AssertReported(Fault.MotorStalled, Fault.StowShort);

        rig.Do("jam off").Minutes(30).AssertStowed();
    }

    [Fact]
    public void A_button_that_is_held_before_a_move_falls_due_keeps_the_rack_still_too()
    {
        using var rig = new Rig("2027-03-01").Until("2027-03-01 02:59:50").Do("press select 300");

        Assert.Equal((0, "manual"), (rig.Hours(1).Steps, rig.Sim.State));
    }

    [Fact]
    public void A_tap_does_not_rewrite_a_hold_that_is_on_its_way()
    {
        using var rig = new Rig().Hours(9);
        rig.Panel.Menu("Go to angle").Enter(45).Choose("Go to 45.0°");

        Assert.InRange(rig.Seconds(15).Do("press select").Hours(23).TiltDeg, 50, 57);
        rig.Hours(2).AssertAt(45);
    }

    [Theory]
    [InlineData(12, 12)]
    [InlineData(9, 15)]
    [InlineData(22, 26)]
    public void A_good_clock_is_not_blamed_for_brief_breaks_in_the_supply(double firstHours, double thenHours)
    {
        using var rig = new Rig();
        for (int i = 0; i < 8; i++)
        {
            rig.Hours(firstHours).PowerCycle(0.1).Hours(thenHours).PowerCycle(0.1);
        }

        rig.AssertReported();
    }

    private static Site ClosedLoop(Site site) => site with { Drive = site.Drive with { ClosedLoop = site.Drive.Dc is null } };
}
