using TiltController.Control;

namespace TiltController.Firmware.Tests;

public class WindTests
{
    [Theory]
    [InlineData(11, 8, true)]
    [InlineData(25, 7, true)]
    [InlineData(14.5, 3, false)]
    [InlineData(17, 3, true)]
    [InlineData(20, 1, false)]
    [InlineData(10.5, 3600, false)]
    public void It_stows_for_11_m_s_held_for_5_s_or_for_a_gust_far_above_it(double mps, double seconds, bool stows)
    {
        using var rig = new Rig().Hours(12).Do(FormattableString.Invariant($"wind {mps}")).Seconds(seconds).Do("wind 3").Minutes(5);

        rig.AssertAt(stows ? rig.Site.StowTiltDeg : rig.PlannedDeg());
    }

    [Fact]
    public void Gusts_that_are_never_held_stow_by_their_mean()
    {
        using var rig = new Rig();
        for (int i = 0; i < 5; i++)
        {
            rig.Do("wind 14.5").Seconds(3).Do("wind 9").Seconds(2);
        }

        rig.Minutes(4).AssertStowed();
    }

    [Fact]
    public void An_anemometer_with_less_than_a_pulse_a_second_still_stows()
    {
        using var rig = new Rig(options: new() { SkipQuietTime = false }, change: site => site with { Wind = site.Wind with { MpsPerHz = 10, StowMps = 5, ReleaseMps = 4 } });

        rig.Do("wind 7").Minutes(5).AssertStowed();
    }

    [Fact]
    public void It_releases_after_three_unbroken_hours_below_9_m_s()
    {
        using var rig = new Rig().Do("wind 15").Hours(1).Do("wind 9.3").Hours(6);
        rig.AssertStowed();

        rig.Do("wind 5").Hours(2.5).Do("wind 10").Seconds(15).Do("wind 8.8").Minutes(178).AssertStowed();
        rig.Minutes(8).AssertOnPlan();
    }

    [Fact]
    public void A_restart_in_a_lull_keeps_the_calm_that_has_passed()
    {
        using var rig = new Rig().Do("wind 15").Hours(1).Do("wind 4").Minutes(61).PowerCycle();
        long steps = rig.Steps;

        rig.Minutes(117);
        Assert.Equal(steps, rig.Steps);

        // A restart forgets at most half an hour of it.
        rig.Minutes(38).AssertOnPlan();
    }

    [Theory]
    [InlineData(Rig.Isfahan)]
    [InlineData(Rig.Tropical)]
    public void A_cut_while_stowing_homes_and_stows_without_a_clock(string site)
    {
        using var rig = new Rig(site: site).Do("power off after 3000 steps", "wind 12").Minutes(10).Do("clock unplug", "power on").Minutes(6);

        rig.AssertStowed();
        rig.AssertReported(Fault.ClockMissing, Fault.NoDate);
    }

    [Fact]
    public void A_storm_takes_over_a_move_toward_steep()
    {
        using var rig = new Rig("2027-10-01").Until("2027-10-01 03:00:15").Do("wind 20").Minutes(4);

        rig.AssertStowed();
        Assert.True(rig.Sim.Moves[0].ToDeg < rig.PlannedDeg() - 5);
    }

    [Fact]
    public void A_storm_during_homing_ends_at_the_stow_tilt_and_never_rises_past_it()
    {
        using var rig = new Rig("2027-02-01").Do("power off after 500 steps").Hours(4).Do("power on").Seconds(30);
        Assert.Equal("homing", rig.Sim.State);

        rig.Do("wind 20").Minutes(5).AssertStowed();
        Assert.All(rig.Sim.Moves, move => Assert.True(move.ToDeg < move.FromDeg));
    }

    [Fact]
    public void A_storm_outranks_the_user_whose_position_comes_back_afterwards()
    {
        using var rig = new Rig().Hours(9).Jog("down", 10).Minutes(1);
        double manualDeg = rig.TiltDeg;

        rig.Do("wind 20").Minutes(5).Jog("up", 10).Minutes(1).AssertStowed();

        // A jog stops at once, leaving the backlash of about 0.07° untaken.
        rig.Do("wind 2").Hours(3.2).AssertAt(manualDeg, withinDeg: 0.1);
    }

    [Fact]
    public void Service_lock_outranks_a_storm_and_survives_a_restart_and_the_loss_of_either_file()
    {
        using var rig = new Rig().Hours(9);
        rig.Panel.Menu("Service lock", "Lock");
        rig.Do("power off");
        Dictionary<string, byte[]> files = new(rig.World.Flash.Files);

        foreach (string lost in new[] { "I:\\state-a.bin", "I:\\state-b.bin" })
        {
            files.ToList().ForEach(file => rig.World.Flash.Files[file.Key] = file.Value);
            rig.World.Flash.Files.Remove(lost);
            rig.Do("power on", "wind 25").Minutes(5).Jog("down", 5).Hours(1).Do("power off");
        }

        rig.Do("power on").Days(40);
        Assert.Equal(0, rig.Steps);
        rig.Panel.Menu("Service lock", "Unlock");
        rig.Minutes(5).AssertStowed();
    }

    [Fact]
    public void A_silent_anemometer_is_reported_after_three_days_and_clears_with_a_pulse()
    {
        using var rig = new Rig().Do("wind 0").Days(2.9);
        rig.AssertReported();

        Assert.Equal(Fault.WindSilent, rig.Days(0.2).Sim.Fault);
        Assert.Null(rig.Do("wind 1").Minutes(2).Sim.Fault);
    }

    [Fact]
    public void An_impossible_reading_is_reported_and_counts_as_a_storm()
    {
        using var rig = new Rig().Do("wind 200").Minutes(5);

        rig.AssertReported(Fault.WindImpossible);
        rig.AssertStowed();
    }

    [Fact]
    public void The_thresholds_and_the_stow_tilt_are_settings()
    {
        using var rig = new Rig(change: site => site with { Wind = site.Wind with { StowMps = 20, ReleaseMps = 15, ReleaseHoldS = 600, StowTiltDeg = 12 } });

        rig.Do("wind 18").Hours(1).AssertOnPlan();
        rig.Do("wind 21").Minutes(5).AssertAt(12);
        rig.Do("wind 14").Minutes(15).AssertOnPlan();
    }

    [Fact]
    public void Calm_that_was_stored_does_not_count_once_the_wind_has_come_back()
    {
        using var rig = new Rig().Do("wind 20").Hours(1).Do("wind 4").Hours(2.8).Do("wind 10").Minutes(1).Do("wind 4").PowerCycle();

        rig.Hours(2.9).AssertStowed();
    }

    [Fact]
    public void After_a_restart_ten_minutes_of_fresh_calm_are_needed_however_much_was_stored()
    {
        using var rig = new Rig(change: site => site with { Wind = site.Wind with { ReleaseHoldS = 31 * 60 } });

        rig.Do("wind 20").Minutes(10).Do("wind 4").Minutes(30.6).PowerCycle(600).Minutes(9).AssertStowed();
        rig.Minutes(6).AssertOnPlan();
    }

    [Fact]
    public void A_steep_park_stows_only_in_its_own_stronger_wind_as_the_menu_says()
    {
        using var rig = new Rig().Hours(9);

        Assert.Contains("Steep still stows in\na wind of 14.7 m/s.", rig.Panel.Menu("Park").Text);
        rig.Panel.Choose("Steep");
        rig.Minutes(5).Do("wind 14").Hours(5).AssertAt(65);
        rig.Do("wind 15").Minutes(5).AssertStowed();
        rig.Do("wind 11.5").Hours(3.2).AssertAt(65);

        rig.Panel.Menu("Resume automatic");
        rig.Minutes(5).AssertStowed();
    }
}
