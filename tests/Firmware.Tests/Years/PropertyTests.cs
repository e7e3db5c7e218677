using System.Collections.Concurrent;
using CsCheck;
using TiltController.Control;
using TiltController.Simulator;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace TiltController.Firmware.Tests;

/// <summary>Random stories of everything that can happen, under the simulator's judge. Story N is always the same story.</summary>
public class PropertyTests(ITestOutputHelper output)
{
    private static readonly string[] Harmless =
    [
        "wind 0", "wind 3", "wind 3", "wind 10", "wind 11", "wind 14", "wind 30", "wind 120",
        "power off", "power on", "power on", "power on", "power off after 20 steps", "power off after 700 steps", "power off after 90000 steps", "power off after 60 bytes",
        "press up", "press down", "press select", "press up 8", "press down 25", "press down 200", "press select 200",
        "clock halt", "clock freeze", "clock corrupt", "clock 12-hour", "clock run", "clock unplug", "clock plug", "clock plug",
        "clock set 2027-02-30 10:00", "clock set 2041-06-01 10:00", "clock set 2019-06-01 10:00", "clock set 2027-09-01 10:00",
        "display unplug", "display plug", "limit lower noisy", "limit upper noisy", "firmware crash", "firmware hang", "firmware freeze",
        "stow-input on", "stow-input off", "stow-input off",
        "mqtt stow 2", "mqtt resume", "mqtt goto 20", "mqtt park steep", "mqtt mode daily", "network down", "network up",

        // Key sequences from the status page: lock or unlock, park steep, resume, re-home, the next mode.
        "keys s" + "uuuuuu" + "sds", "keys s" + "dddd" + "sds", "keys sds", "keys sds", "keys s" + "ddddd" + "sds", "keys s" + "dd" + "sds",
    ];

    private static readonly string[] Damage =
    [
        "limit lower cut", "limit lower stuck", "limit lower ok", "limit lower ok", "limit upper cut", "limit upper stuck", "limit upper ok",
        "limit upper ok", "jam on", "jam off", "jam off", "alarm on", "alarm off", "alarm off", "flash erase", "flash fail", "flash ok", "flash ok",
        "stall above 12", "stall off", "creep 30", "creep -30", "supply weak", "supply ok", "supply ok", "anemometer dead", "anemometer ok",
        "inclinometer unplug", "inclinometer stuck", "inclinometer reversed", "inclinometer ok", "inclinometer ok", "feedback dead", "feedback ok", "feedback ok",
    ];

    private static readonly int[] HardStories =
    [
        594, // The inclinometer reverses on a rack that sends no pulses.
        1282, // The rack is higher than its count allows when it goes to look for home.
    ];

    private static int Stories => LongMode.Count(quick: 16, ci: 60, full: 2000);

    [Fact]
    public void No_mix_of_events_leads_to_a_violation_and_a_repaired_rack_stows() => Tell([.. Harmless, .. Damage], rig =>
    {
        rig.World.Drive.CutAfterSteps = rig.World.Flash.CutAfterBytes = null;
        rig.Do("limit lower ok", "limit upper ok", "jam off", "alarm off", "flash ok", "stall off", "supply ok", "anemometer ok", "inclinometer ok");
        rig.Do("feedback ok", "display plug", "wind 12").PowerCycle().Minutes(1).Do(StormAt(rig)).Minutes(40).Until(() => rig.Sim.State is not ("stowing" or "countdown"));

        // A drive that cannot sense a stall may have spent this storm's one push before the repair. Then it calls the owner.
        bool awaitsOwner = !rig.World.Drive.ShowsStalls && rig.Sim.State == "fault" && rig.World.Alert && rig.Sim.BelievedTiltDeg == null;
        Assert.True(rig.Site.Rack.MinTiltDeg < 0 || awaitsOwner || rig.Sim.State is "stowed" or "locked" or "setup", rig.Sim.State);

        // Only a trip to the switch finds a slip on a rack whose home faces the pole, or one that came after the proof.
        if (rig.Sim.State is "fault" or "stowed" && (rig.World.Rack.HasSlipped || rig.Sim.BelievedTiltDeg == null))
        {
            rig.Panel.Menu("Re-home", "Re-home");
            rig.Do("wind 2").Days(2).Do(StormAt(rig)).Minutes(20);
        }

        AssertStowedUnlessForbidden(rig, withinDeg: 1);
    });

    [Fact]
    public void Without_mechanical_damage_the_rack_always_ends_where_the_controller_believes_and_can_still_stow() => Tell(Harmless, rig =>
    {
        Assert.DoesNotContain(rig.FaultNumbers, number => number < 19);
        Assert.Equal(0, rig.Sim.EndStopContacts);
        rig.World.Drive.CutAfterSteps = rig.World.Flash.CutAfterBytes = null;

        // A cut move leaves the count a little uncertain, and a DC actuator also lands less exactly.
        AssertStowedUnlessForbidden(rig.Do("power on").Minutes(1).Do(StormAt(rig)).Minutes(30), withinDeg: rig.Site.Drive.Dc == null ? 0.4 : 0.7);

        // Only an inclinometer can prove a stow while the count is lost.
        Assert.True(rig.Sim.State != "stowed" || rig.Sim.BelievedTiltDeg != null || rig.World.Inclinometer != null);
    });

    /// <summary>Just enough to stow the rack, since a stow in a wind that could stall the drive is rightly doubted.</summary>
    private static string StormAt(Rig rig) =>
        FormattableString.Invariant($"wind {1 + (rig.World.Chip?.Controller?.Status.StowMps ?? rig.Site.Wind.StowMps)}");

    private static void AssertStowedUnlessForbidden(Rig rig, double withinDeg)
    {
        if (rig.Sim.State is not ("locked" or "setup"))
        {
            Assert.True(rig.Sim.State == "stowed", string.Join('\n', rig.Sim.Trace.TakeLast(12)));
            Assert.Equal(rig.TiltDeg, rig.Sim.BelievedTiltDeg ?? rig.Site.StowTiltDeg, withinDeg);
            rig.AssertAt(rig.Site.StowTiltDeg, withinDeg);
        }
    }

    private static void Play(Rig rig, (double GapS, string Words)[] story)
    {
        foreach (var (gapS, words) in story)
        {
            // A negative gap aims at the next move, where most can go wrong.
            double waitS = gapS >= 0 ? gapS : (rig.Sim.Now.Date.AddDays(1).AddHours(3) - rig.Sim.Now).TotalSeconds - gapS;
            rig.Seconds(waitS);

            // Only a simulated rack has never moved, and so is never checked.
            if (words.StartsWith("creep", StringComparison.Ordinal) && rig.Steps == 0)
            {
                continue;
            }

            if (!words.StartsWith("keys ", StringComparison.Ordinal))
            {
                rig.Do(words);
                continue;
            }

            rig.Panel.Wake();
            foreach (char key in words[5..])
            {
                rig.Panel.Tap(key == 's' ? "select" : key == 'u' ? "up" : "down");
            }
        }

        rig.Days(1);
    }

    private void Tell(string[] events, Action<Rig> ending)
    {
        Gen<double> gapS = Gen.Frequency(
            (5, Gen.Int[0, 300].Select(tenths => tenths / 10.0)),
            (3, Gen.Int[30, 20_000].Select(seconds => (double)seconds)),
            (2, Gen.Int[-60, -1].Select(seconds => (double)seconds)),
            (1, Gen.Int[1, 60].Select(days => days * 86_400.0)));
        var stories = Gen.Select(
            Gen.OneOf(Rig.Isfahan, Rig.Southern, Rig.Tropical, Winter.Snow), Gen.Enum<Mode>(), Gen.Int[1, 12], Gen.OneOf(300, 300, 40),
            Gen.Select(gapS, Gen.OneOf(events)).Array[10, 50]);
        var states = new ConcurrentDictionary<string, bool>();
        string[] failures = Numbered.Run(1, Stories, number =>
        {
            var (site, mode, month, maxRunS, story) = stories.Generate(new PCG(1, (ulong)number * 0x9E3779B97F4A7C15), null, out _);
            var rig = new Rig(
                $"2027-{month:00}-01",
                site,
                new SimulationOptions { Mode = mode, TickUs = month % 2 == 0 ? 2000 : 20_000, Dc = DcSpread.Draw(new Random(number)) },
                plain => plain with { Drive = plain.Drive with { MaxRunS = maxRunS } },
                parts: number % 3 == 0 ? Rig.AllPartsFor(site) + Networked.Obeys : "",
                (Fitted)(number % 4));
            try
            {
                Play(events == Harmless ? rig : rig.AllowUnseen(), story);
                rig.Sim.Trace.ToList().ForEach(row => states[row.State] = true);
                ending(rig);
                rig.Dispose();
                Numbered.Tell(output, number, rig, hasFailed: false);
            }
            catch (XunitException failure)
            {
                Numbered.Tell(output, number, rig, hasFailed: true);
                Assert.Fail($"{Path.GetFileName(site)}, {(Fitted)(number % 4)}{(number % 3 == 0 ? ", all parts" : "")}: {failure.Message.ReplaceLineEndings(" ")}");
            }
        }, HardStories);
        Numbered.AssertNone(failures);

        // The stories are worth something only if they get everywhere, which takes more than the default run's few.
        output.WriteLine(string.Join(", ", states.Keys.Order()));
        string[] everywhere = ["locked", "stowed", "stowing", "manual", "hold", "parked", "jogging", "homing", "moving", "off"];
        Assert.Empty(Numbered.ArePicked || !LongMode.RunsMore ? [] : everywhere.Except(states.Keys));
    }
}
