using System.Collections.Concurrent;
using TiltController.Simulator;
using Xunit.Abstractions;
using Excuse = TiltController.Simulator.StowKeeping.Excuse;

namespace TiltController.Firmware.Tests;

/// <summary>Racks whose owners come only to park them, judged as those owners would. Rack N always has the same year.</summary>
public class FleetTests(ITestOutputHelper output)
{
    private static readonly string[] Sites = [Rig.Isfahan, Rig.Southern, Rig.Tropical, Winter.Snow];

    private static readonly int[] HardRacks =
    [
        601, // A stall comes months after the last, with stows in between.
        632, // The inclinometer sticks while the rack is jammed.
        870, // A jam lets go of a rack that sends no pulses and whose home faces the pole.
        885, // The pulses are found to be dead while the rack touches home.
        969, // A reed's rack slips faster than its motor can run.
    ];

    private static readonly (string Name, Func<Rig, double> Of)[] Sums =
    [
        ("storms", rig => Owner(rig).Storms.Count),
        ("h unstowed", rig => Owner(rig).Stowing.UnstowedHours[(int)Excuse.None]),
        ("h unreported", rig => Owner(rig).Alerts.UnreportedHours),
        ("h off plan", rig => Owner(rig).Plan.LateHours),
        ("h flat for a guess", rig => Owner(rig).Steepness.GuessHours),
        ("h flat with no storm", rig => Owner(rig).Steepness.FlatHours),
        ("h unstowed by dead cups", rig => Owner(rig).Stowing.UnstowedHours[(int)Excuse.DeadCups]),
        ("h unstowed by an unseen slip", rig => Owner(rig).Stowing.UnstowedHours[(int)Excuse.Slip]),
        ("h unstowed after its one push", rig => Owner(rig).Stowing.UnstowedHours[(int)Excuse.OnePush]),
        ("h unstowed with no alert", rig => Owner(rig).Stowing.QuietHours.Sum()),
        ("of them by dead cups", rig => Owner(rig).Stowing.QuietHours[(int)Excuse.DeadCups]),
        ("h off plan by an unseen slip", rig => Owner(rig).Plan.UnseenHours),
        ("false alerts", rig => Owner(rig).Alerts.FalseAlerts),
        ("h of alert with nothing wrong", rig => Owner(rig).Alerts.NeedlessHours),
        ("min against a stop", rig => rig.World.Judge.Stops.Minutes),
    ];

    private static readonly (string Name, Func<Rig, double> Of)[] Peaks =
    [
        ("min against a stop in one storm", rig => rig.World.Judge.Stops.MostMinutes),
        ("min of that where it must keep trying blind", rig => rig.World.Judge.Stops.MostBlindMinutes),
        ("flash writes", rig => rig.Sim.FlashWrites),
        ("motor hours", rig => rig.Sim.MotorHours),
    ];

    private static int RackYears => LongMode.Count(quick: 4, ci: 8, full: 1000);

    [Fact]
    public void No_rack_stands_unstowed_or_lies_flat_for_a_guess_or_fails_in_silence_or_stays_off_plan()
    {
        var years = new ConcurrentBag<Year>();
        string[] failures = Numbered.Run(0, RackYears, number => Live(number, years), LongMode.RunsMore ? HardRacks : []);

        Report("All", [.. years]);
        output.WriteLine($"{years.Sum(year => year.StormHours):F0} h in storms.");
        foreach (var group in years.SelectMany(year => year.Kinds, (year, kind) => (year, kind)).GroupBy(each => each.kind, each => each.year).OrderBy(group => group.Key))
        {
            Report(group.Key, [.. group]);
        }

        Numbered.AssertNone(failures);
    }

    private static Owner Owner(Rig rig) => rig.World.Judge.Owner;

    private static string Figures((string Name, Func<Rig, double>)[] columns, Func<int, double> figure) =>
        string.Join(", ", columns.Select((column, index) => $"{figure(index):0.#} {column.Name}"));

    private void Report(string name, Year[] years) => output.WriteLine(
        $"{name}, {years.Length} years: {Figures(Sums, index => years.Sum(year => year.Sums[index]))}. "
        + $"At most {Figures(Peaks, index => years.Max(year => year.Peaks[index]))}.");

    private void Live(int number, ConcurrentBag<Year> years)
    {
        // Any 32 racks in a row have every mixture, and the first eight have each site, drive and set of parts.
        string site = Sites[number % 4];
        var drive = (Fitted)((number + (number / 4)) % 4);
        bool hasParts = ((number / 16) + (number / 4)) % 2 == 1;
        string[] kinds = [$"Site {Path.GetFileNameWithoutExtension(site)}", $"Drive {drive}", hasParts ? "Parts all" : "Parts none"];
        var planned = PlannedSite.Of(site, hasParts ? Rig.AllPartsFor(site) + Networked.Obeys : "", drive);
        var year = new FleetYear(number, planned.Site.Planning.LatitudeDeg);
        var rig = new Rig(planned, new() { Mode = year.Mode, TickUs = year.TickUs, Dc = year.Actuator });
        rig.Sim.Schedule(year.Events);

        rig.Days(365);

        years.Add(new Year(kinds, year.StormHours, [.. Sums.Select(sum => sum.Of(rig))], [.. Peaks.Select(peak => peak.Of(rig))]));
        string name = string.Join(", ", kinds);
        if (Numbered.ArePicked && Owner(rig).Stowing.QuietHours.Sum() is > 0 and double hours)
        {
            output.WriteLine($"Rack {number}, {name}: {hours:F1} h unstowed with no alert. {string.Join("; ", rig.World.Judge.Unseen)}");
        }

        // Each count that must be zero is a violation as soon as it is not.
        Incident[] violations = [.. rig.Sim.Violations.Except(rig.World.Judge.Unseen)];
        Numbered.Tell(output, number, rig, hasFailed: violations.Length > 0);
        Assert.True(violations.Length == 0, $"{name}: {string.Join("; ", violations.AsEnumerable())}");
        Assert.True(
            Owner(rig).Storms.Count >= 10 && rig.Sim.FlashWrites < 20_000 && rig.Sim.MotorHours < 100,
            $"{name}: {Owner(rig).Storms.Count} storms, {rig.Sim.FlashWrites} flash writes, {rig.Sim.MotorHours:F0} motor hours");
    }

    private sealed record Year(string[] Kinds, double StormHours, double[] Sums, double[] Peaks);
}
