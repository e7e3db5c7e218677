using TiltController.Control;

namespace TiltController.Firmware.Tests;

public class StayingAliveTests
{
    [Fact]
    public void Control_carries_on_without_a_display_which_comes_back_when_plugged_in()
    {
        using var rig = new Rig().Do("display unplug").Days(50);
        rig.AssertOnPlan();
        rig.AssertReported(Fault.DisplayMissing);

        Assert.Contains("Automatic", rig.Do("display plug").Seconds(12).Panel.Text);
        Assert.Contains("Automatic", rig.Do("display unplug").Seconds(2).Do("display plug").Seconds(12).Panel.Text);
    }

    [Theory]
    [InlineData("firmware crash", 0.3, 60)]
    [InlineData("firmware hang", 22, 61)]
    [InlineData("firmware freeze", 62, null)]
    public void A_failure_in_mid_move_disables_the_motor_restarts_and_rehomes(string failure, double withinS, int? fault)
    {
        using var rig = new Rig("2027-02-01").Until("2027-02-01 03:00:20").Do(failure).Seconds(withinS);
        Assert.InRange((rig.Sim.Moves[0].End - new DateTime(2027, 2, 1, 3, 0, 20)).TotalSeconds, 0, withinS);

        rig.Minutes(25).AssertOnPlan();
        Assert.Equal(2, rig.World.Boots);
        Assert.Equal(fault, rig.Sim.Fault?.Number);
    }

    [Fact]
    public void The_heartbeat_keeps_the_external_watchdog_quiet()
    {
        using var rig = new Rig("2027-03-01", options: new() { SkipQuietTime = false }).Hours(4);

        Assert.Equal(1, rig.World.Boots);
    }

    [Theory]
    [InlineData(6)]
    [InlineData(200)]
    public void A_crash_loop_hardly_writes_the_flash_and_never_moves_the_rack(double periodS)
    {
        using var rig = new Rig();
        for (int i = 0; i < 100; i++)
        {
            rig.Seconds(periodS).Do("firmware crash");
        }

        Assert.InRange(rig.World.Boots, 90, 101);

        // The log twice, and the date once an hour.
        Assert.InRange(rig.Sim.FlashWrites, 1, 2 + (100 * periodS / 3600));
        Assert.Equal(0, rig.Steps);
    }

    [Fact]
    public void A_flapping_input_writes_the_log_only_so_often()
    {
        using var rig = new Rig();
        for (int i = 0; i < 240; i++)
        {
            rig.Do("display unplug").Seconds(30).Do("display plug").Seconds(30);
        }

        Assert.True(rig.Sim.Faults.Count > 200);
        Assert.InRange(rig.Sim.FlashWrites, 1, 8 + 8 + 2 + 4);
    }

    [Fact]
    public void With_failing_flash_only_a_storm_moves_the_rack()
    {
        using var rig = new Rig("2027-02-01").Do("flash fail").Hours(12);
        rig.AssertReported(Fault.StorageFailed);
        Assert.Equal(0, rig.Steps);

        rig.Do("wind 20").Minutes(5).AssertStowed();
        rig.Do("wind 2", "flash ok").Hours(4).AssertOnPlan();
    }

    [Fact]
    public void With_failing_flash_a_restart_does_not_stow_a_second_time_from_a_stale_position()
    {
        using var rig = new Rig(site: Rig.Tropical).Do("flash fail", "wind 25").Minutes(10);

        rig.PowerCycle().Minutes(10).AssertStowed();
    }

    [Theory]
    [InlineData(Fitted.Stepper)]
    [InlineData(Fitted.ClosedLoop)]
    [InlineData(Fitted.Hall)]
    [InlineData(Fitted.Reed)]
    public void With_failing_flash_a_supply_that_collapses_under_a_stow_is_tried_only_every_three_minutes(Fitted drive)
    {
        using var rig = new Rig(drive: drive).Do("flash fail", "supply weak", "wind 20").Hours(10);

        Assert.InRange(rig.World.Boots, 10 * 60 / 4, 10 * 60 / 3 + 2);
        Assert.True(rig.Sim.Alert);
        rig.Do("supply ok", "wind 12").Minutes(15).AssertStowed();
    }

    [Fact]
    public void With_failing_flash_someone_at_the_panel_need_not_wait_to_lower_the_rack_in_a_storm()
    {
        using var rig = new Rig().Do("flash fail", "power off", "wind 12", "power on").Seconds(60);
        double waitingDeg = rig.TiltDeg;
        Assert.Equal(0, rig.Steps);
        Assert.Contains("Stow paused", rig.Panel.Wake().Text);

        Assert.True(rig.Do("press down 10").Seconds(11).TiltDeg < waitingDeg - 1);
    }

    [Fact]
    public void A_lock_that_cannot_be_stored_holds_and_says_that_it_is_not_stored()
    {
        using var rig = new Rig().Do("flash fail");

        Assert.Contains("Lock NOT saved", rig.Panel.Menu("Service lock", "Lock").Text);
        Assert.Equal(0, rig.Do("wind 20").Hours(1).Steps);
    }

    [Fact]
    public void Events_and_remedies_go_to_the_console()
    {
        using var rig = new Rig().Hours(1).Do("clock unplug").Minutes(2);

        Assert.Equal($"TiltController {Controller.Version}, Isfahan", rig.Sim.Console[0].Text);
        Assert.Matches(@"^2027-01-15 0[01]:\d\d F31 Clock not found\. Check the clock", rig.Sim.Console[^1].Text);
    }

    [Fact]
    public void The_firmware_and_the_tool_have_one_version() =>
        Assert.Equal(Controller.Version, typeof(Controller).Assembly.GetName().Version!.ToString(3));
}
