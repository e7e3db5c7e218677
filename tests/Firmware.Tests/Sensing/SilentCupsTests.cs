using TiltController.Control;

namespace TiltController.Firmware.Tests;

/// <summary>What silence means, and which racks it lays flat.</summary>
public class SilentCupsTests
{
    [Theory]
    [InlineData(10, 5 / 60.0)]
    [InlineData(6, 5)]
    [InlineData(3, 18)]
    [InlineData(2, 72)]
    public void The_stronger_the_wind_in_which_they_stop_the_sooner_the_owner_is_called(int mps, double hours)
    {
        using var rig = new Rig(site: Winter.Reference).Do($"wind {mps}").Hours(1).Do("anemometer dead");

        Assert.False(rig.Minutes((60 * hours) - 2).Sim.Alert);
        Assert.True(rig.Minutes(4).Sim.Alert);
        Assert.False(rig.Do("anemometer ok").Minutes(2).Sim.Alert);
    }

    [Fact]
    public void A_wind_that_dies_away_in_two_minutes_leaves_a_calm_that_may_last_for_days()
    {
        using var rig = new Rig(site: Winter.Reference).Do("wind 8").Hours(1);
        for (int mps = 7; mps >= 0; mps--)
        {
            rig.Do($"wind {mps}").Seconds(15);
        }

        Assert.Equal(0, rig.Days(2.9).Steps);
        rig.AssertReported();
    }

    [Fact]
    public void After_a_storm_and_an_outage_a_rack_with_no_reason_to_be_steep_waits_quietly_for_a_breeze()
    {
        using var rig = new Rig(site: Winter.Reference).Do("wind 14").Hours(1).Do("power off", "wind 0").Hours(5).Do("power on").Days(1.5);
        rig.AssertStowed();

        rig.Do("wind 2").Minutes(15).AssertOnPlan();
        rig.AssertReported();
    }

    [Theory]
    [InlineData(Winter.Reference, 5)]
    [InlineData(Winter.Snow, 60)]
    public void Cups_that_die_in_a_storm_hold_it_for_a_day_and_after_that_only_guess(string site, double thenDeg)
    {
        using var rig = new Rig(site: site).Do("wind 16").Hours(1).Do("anemometer dead").Hours(20).Do("wind 3");
        rig.Hours(6).AssertStowed();

        rig.Hours(2).AssertAt(thenDeg);
        Assert.Equal((Fault.WindLost, true), (rig.Sim.Fault, rig.Sim.Alert));
    }

    [Fact]
    public void An_order_or_a_jog_at_the_panel_outranks_caution()
    {
        using var rig = new Rig(site: Winter.Reference).Do("anemometer dead").Days(4);
        Assert.Contains("Stowed for safety", rig.Panel.Wake().Text);

        Assert.InRange(rig.Jog("up", 20).Hours(23).TiltDeg, 7, 12);
        rig.Hours(2).AssertStowed();
        rig.Panel.Menu("Park", "Steep");
        rig.Days(10).AssertAt(65);
    }

    [Fact]
    public void A_rack_that_survives_only_stowed_lies_flat_even_when_parked_until_the_owner_takes_the_risk()
    {
        using var rig = new Rig(change: site => site with { Wind = site.Wind with { StowWhenSilent = true } }).Do("anemometer dead").Days(4);
        Assert.True(rig.World.Plan.Wind.SurvivesOnlyStowed);

        Assert.Contains("no\nwind will stow the", rig.Panel.Menu("Park", "Steep").Text);
        rig.Panel.Choose("Cancel");
        rig.Hours(1).AssertStowed();
        rig.Panel.Menu("Resume automatic", "End the stow");
        rig.Minutes(10).PowerCycle().Days(2).AssertAt(65);
    }

    [Fact]
    public void Cups_that_were_overruled_are_heeded_again_once_they_have_turned()
    {
        using var rig = new Rig(site: Winter.Reference).Do("anemometer dead").Days(4);
        rig.Panel.Menu("Resume automatic", "End the stow");

        rig.Hours(1).Do("anemometer ok").Hours(1).Do("anemometer dead").Days(1).AssertStowed();
    }

    [Theory]
    [InlineData("anemometer dead", "wind 3")]
    [InlineData("wind 20", "anemometer dead")]
    public void The_network_is_not_told_that_a_rack_with_dead_cups_can_stow(string first, string then)
    {
        using Rig rig = Networked.Online().Do(first).Hours(1).Do(then).Days(1);

        Assert.False(rig.Told("can_stow").GetBoolean());
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("stow_input = 39\n", true)]
    public void Without_cups_a_rack_can_stow_only_if_it_has_a_stow_input(string input, bool canStow)
    {
        using var rig = new Rig(site: Winter.Folder + "/snow-no-cups.toml", parts: input + Networked.Obeys).Minutes(1);

        Assert.Equal(canStow, rig.Told("can_stow").GetBoolean());
    }

    [Fact]
    public void Cups_that_stop_dead_in_a_strong_wind_before_the_storm_stow_the_rack_too()
    {
        using var rig = new Rig().Do("wind 10").Hours(1).Do("anemometer dead").Minutes(12);

        rig.AssertStowed();
        Assert.Equal(Fault.WindLost, rig.Sim.Fault);
    }

    [Fact]
    public void The_owner_can_end_a_stow_that_dead_cups_hold_and_the_alert_stays_on()
    {
        using var rig = new Rig().Do("wind 24").Hours(1).Do("anemometer dead").Hours(1).Do("wind 3");

        rig.Panel.Menu("Resume automatic", "Cancel");
        rig.Hours(1).AssertStowed();
        rig.Panel.Menu("Resume automatic", "End the stow");

        rig.Hours(1).PowerCycle().Days(2).AssertOnPlan();
        Assert.Equal((Fault.WindLost, true), (rig.Sim.Fault, rig.Sim.Alert));
    }

    [Fact]
    public void Cups_that_die_in_a_storm_hold_the_stow_and_the_alert_across_restarts()
    {
        using var rig = new Rig().Do("wind 24").Hours(3).Do("anemometer dead").Minutes(10);
        for (int night = 0; night < 5; night++)
        {
            Assert.True(rig.PowerCycle(15 * 60).Seconds(5).Sim.Alert);
            rig.Hours(9).AssertStowed();
        }

        rig.Do("wind 4", "anemometer ok").Hours(3.2).AssertOnPlan();
        Assert.False(rig.Sim.Alert);
    }

    [Fact]
    public void A_storm_that_dies_down_to_a_dead_calm_is_no_fault_and_the_calm_ends_the_stow()
    {
        using var rig = new Rig().Do("wind 24").Hours(3).Do("wind 5").Hours(1).Do("wind 1").Minutes(1).Do("wind 0").Hours(1.9);
        rig.AssertStowed();

        rig.Hours(11).AssertOnPlan();
        rig.AssertReported();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Whether_days_of_silence_stow_is_a_setting(bool stows)
    {
        using var rig = new Rig(change: site => site with { Wind = site.Wind with { StowWhenSilent = stows } });

        rig.Do("anemometer dead").Days(3.1).AssertAt(stows ? rig.Site.StowTiltDeg : rig.PlannedDeg());
        Assert.Equal((Fault.WindSilent, true), (rig.Sim.Fault, rig.Sim.Alert));
    }
}
