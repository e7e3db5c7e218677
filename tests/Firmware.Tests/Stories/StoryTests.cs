using System.Globalization;
using System.Text.RegularExpressions;
using TiltController.Control;
using TiltController.Simulator;
using TiltController.Sites;

namespace TiltController.Firmware.Tests;

/// <summary>Each scenario in this folder says what should happen. Its test plays it to the last day, under the judge.</summary>
public partial class StoryTests
{
    private static readonly Dictionary<string, Action<Rig>> Endings = new()
    {
        ["cabin-year"] = rig => rig.Until("2028-01-08 12:00").AssertOnPlan(),
        ["cups-die-in-storm"] = rig =>
        {
            Assert.Equal((Fault.WindLost, true), (rig.Until("2027-01-10 15:10").Sim.Fault, rig.Sim.Alert));
            AssertStowedThrough(rig, "2027-01-16 23:00");
        },
        ["dead-cups-nightly"] = rig => Assert.Equal(Fault.WindSilent, rig.Until("2027-01-12 12:00").Sim.Fault),
        ["driver-trips-storm"] = rig => AssertStowedThrough(rig.Until("2027-01-10 14:10"), "2027-01-12 12:00"),
        ["flat-battery-night"] = rig =>
        {
            Assert.InRange(rig.Until("2027-02-01 12:00").Sim.Moves.Count, 4, 6);
            rig.Until("2027-02-01 16:00").AssertOnPlan();
            AssertStowedThrough(rig.Until("2027-02-10 12:05"), "2027-02-11 12:00");
        },
        ["four-gusty-stows"] = rig =>
        {
            AssertStowedThrough(rig.Until("2027-01-29 14:10"), "2027-01-29 18:00");
            AssertStowedThrough(rig.Until("2027-02-10 12:05"), "2027-02-11 12:00");
            Assert.DoesNotContain(Fault.UpperMisplaced.Number, rig.FaultNumbers);
        },
        ["iced-stow"] = rig =>
        {
            Assert.DoesNotContain(rig.Until("2027-01-10 10:00").Sim.Trace, row => row.State == "stowed");
            Assert.True(rig.Sim.Alert);
            AssertStowedThrough(rig.Until("2027-01-10 10:30"), "2027-01-12 08:00");
        },
        ["long-release-nightly"] = rig =>
        {
            rig.Until("2027-01-06 14:00").AssertStowed();
            rig.Until("2027-01-06 16:30").AssertOnPlan();
        },
        ["lower-dead-tropic"] = rig =>
        {
            rig.Until("2027-03-01 12:00").AssertAt(0, withinDeg: 0.2);
            long steps = rig.Until("2027-04-20 14:10").Steps;
            rig.Until("2027-04-30").AssertAt(0, withinDeg: 0.2);
            Assert.Equal((steps, "fault", true), (rig.Steps, rig.Sim.State, rig.Sim.Alert));
        },
        ["lower-wire"] = rig =>
        {
            rig.Until("2027-01-11 14:05").AssertAt(5, withinDeg: 0.1);
            Assert.Contains("Stowed, by count only", rig.Panel.Wake().Text);
            Assert.True(rig.World.Rack.TravelMm > 2);
        },
        ["nightly-ice"] = rig =>
        {
            rig.Until("2027-03-02 16:00").AssertOnPlan();
            AssertStowedThrough(rig.Until("2027-03-20 10:05"), "2027-03-20 16:00");
        },
        ["one-icy-night"] = rig => AssertStowedThrough(rig.Until("2027-03-01 15:05"), "2027-03-04 15:00"),
        ["probe-dead-upper"] = rig =>
        {
            rig.Until("2027-03-02").AssertOnPlan();
            Assert.All(rig.Sim.Moves.Skip(2), move => Assert.True(move.ToDeg < 49.6));
        },
        ["probe-duty-slow"] = rig => rig.Until("2027-05-02").AssertOnPlan(),
        ["retries-climb"] = rig =>
        {
            Assert.True(rig.Until("2027-03-31").Sim.Moves.Count > 50);
            Assert.All(rig.Sim.Moves.Skip(2), move => Assert.True(move.ToDeg <= move.FromDeg + 0.1));
            rig.AssertAt(5, withinDeg: 0.2);
        },
        ["rtc-stops-when-off"] = rig => Assert.Equal((Fault.ClockLosesTime, true), (rig.Until("2027-01-08 12:00").Sim.Fault, rig.Sim.Alert)),
        ["small-slips"] = rig =>
        {
            rig.Until("2027-04-02").AssertOnPlan();
            rig.AssertReported(Fault.LowerMisplaced);
            Assert.DoesNotContain(rig.Sim.Trace.Skip(1), row => row.Alert || row.State == "fault");
        },
        ["snow-park-check"] = rig => AssertParkedThrough(rig, "2027-07-19"),
        ["snow-park-wind"] = rig => AssertParkedThrough(rig, "2027-01-14"),
        ["stalled-stow-rehome"] = rig =>
        {
            Assert.DoesNotContain(rig.Until("2027-01-10 10:00").Sim.Trace, row => row.State == "stowed");
            AssertStowedThrough(rig.Until("2027-01-10 10:15"), "2027-01-12 08:00");
        },
        ["stop-left-pressed"] = rig => Assert.Equal((Fault.DriverAlarm, true), (rig.Until("2027-01-02 10:00:02").Sim.Fault, rig.Sim.Alert)),
        ["stop-release"] = rig =>
        {
            Assert.Contains("Stand clear", rig.Until("2027-01-10 11:00:02").Panel.Text);
            Assert.False(rig.Seconds(7).Sim.IsMotorOn);
            rig.Minutes(5).AssertStowed();
        },
        ["stow-keys"] = rig =>
        {
            long steps = rig.Until("2027-01-10 10:00:50.2").Steps;
            Assert.Equal(steps, rig.Until("2027-01-10 10:01:30").Steps);
            rig.Minutes(5).AssertStowed();
        },
        ["three-week-freeze"] = rig =>
        {
            rig.Until("2027-03-17 18:00").AssertOnPlan();
            AssertStowedThrough(rig.Until("2027-04-10 12:05"), "2027-04-11 12:00");
        },
        ["tropic-blip"] = rig =>
        {
            // The wind is above the drive's stall speed, so the stow is not claimed.
            rig.Until("2027-01-10 14:07").AssertStowed();
            Assert.Equal((rig.Steps, Fault.StowShort), (rig.Until("2027-01-10 20:00").Steps, rig.Sim.Fault));
        },
        ["upper-wire-storm"] = rig => AssertStowedThrough(rig.Until("2027-01-12 14:05"), "2027-01-13 14:00"),
        ["wake-press"] = rig => AssertParkedThrough(rig, "2027-01-14"),
        ["weak-supply-storm"] = rig => AssertStowedThrough(rig.Until("2027-01-10 14:30"), "2027-01-12 12:00"),
    };

    public static TheoryData<string> Stories => [.. Names];

    public static TheoryData<string> SomeStories => [.. Names.Where((_, index) => index % 4 == 1 || LongMode.RunsMore)];

    private static IEnumerable<string> Names =>
        Directory.GetFiles(Repository.File("tests/Firmware.Tests/Stories"), "*.scenario").Select(path => Path.GetFileNameWithoutExtension(path)).Order();

    [Theory]
    [MemberData(nameof(Stories))]
    public void It_ends_as_it_should(string story)
    {
        using Rig rig = Begin(story, parts: "", out int days);

        Endings[story](rig);

        rig.Sim.RunUntil(new DateTime(2027, 1, 1).AddDays(days));
        Assert.True(story == "lower-dead-tropic" || rig.Sim.EndStopContacts == 0);
    }

    [Theory]
    [MemberData(nameof(SomeStories))]
    public void With_every_optional_part_the_judge_finds_nothing_either(string story)
    {
        using Rig rig = Begin(story, Rig.AllParts, out int days);

        Assert.Equal(days, rig.Days(days).Sim.NoonTiltDeg.Count);
    }

    [Fact]
    public void With_an_inclinometer_the_tropical_rack_stays_near_flat_after_the_blip()
    {
        using Rig rig = Begin("tropic-blip", Rig.Inclinometer, out _).Until("2027-01-10 14:00:55");

        for (int second = 0; second < 120; second++)
        {
            Assert.InRange(rig.Seconds(1).TiltDeg, -1, 12);
        }

        rig.AssertAt(0, withinDeg: 0.5);
        Assert.Equal("stowed", rig.Sim.State);
    }

    private static Rig Begin(string story, string parts, out int days)
    {
        string path = Repository.File($"tests/Firmware.Tests/Stories/{story}.scenario");
        GroupCollection header = Header().Match(System.IO.File.ReadAllText(path)).Groups;
        days = int.Parse(header["days"].Value, CultureInfo.InvariantCulture);
        var rig = new Rig("2027-01-01", header["site"].Value, change: site => Changed(site, header["change"].Value), parts: parts);
        rig.Sim.Schedule(Scenario.Load(path));
        return rig;
    }

    private static Site Changed(Site site, string change) => change switch
    {
        "" => site,
        "wind.release_hold_s = 43200" => site with { Wind = site.Wind with { ReleaseHoldS = 43_200 } },
        "drive.speed_mm_s = 1" => site with { Drive = site.Drive with { SpeedMmS = 1 } },
        _ => throw new ArgumentException($"No story changes {change}.", nameof(change)),
    };

    private static void AssertStowedThrough(Rig rig, string end)
    {
        rig.AssertStowed();
        Assert.Equal("stowed", rig.Sim.State);
        Assert.Equal(rig.Steps, rig.Until(end).Steps);
    }

    private static void AssertParkedThrough(Rig rig, string end)
    {
        Assert.Equal(rig.Until("2027-01-11").Steps, rig.Until(end).Steps);
        Assert.Equal("parked", rig.Sim.State);
        rig.AssertAt(65);
    }

    [GeneratedRegex(@"# Site: (?<site>\S+\.toml)( with (?<change>.+))?\. Run: --start 2027-01-01 --days (?<days>\d+)")]
    private static partial Regex Header();
}
