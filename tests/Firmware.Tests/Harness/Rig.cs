using System.Globalization;
using TiltController.Control;
using TiltController.Simulator;
using TiltController.Sites;
using TiltController.Solar;

namespace TiltController.Firmware.Tests;

/// <summary>A simulated installation for one test. Disposing it fails the test if the judge saw a violation.</summary>
internal sealed class Rig : IDisposable
{
    public const string Isfahan = "tests/Released/isfahan.toml";
    public const string Southern = "tests/Released/southern.toml";
    public const string Tropical = "tests/Released/tropical.toml";
    public const string Dc = "examples/dc.toml";

    /// <summary>Every optional part. Each site file ends with its table of pins.</summary>
    public const string AllParts = Contacts + Inclinometer;

    public const string Contacts = "alert = 13\nbuzzer = 14\nstow_input = 36\nstow_output = 5\n";
    public const string Inclinometer = "inclinometer_tx = 17\ninclinometer_rx = 16\ninclinometer_rts = 15\n";

    private bool _allowsUnseen;

    /// <summary>Starts at 00:00 on a date, by default in mid-January, when the Isfahan rack is steep and no move is due.</summary>
    public Rig(
        string start = "2027-01-15", string site = Isfahan, SimulationOptions? options = null, Func<Site, Site>? change = null, string parts = "", Fitted drive = Fitted.Stepper)
        : this(
            change == null ? PlannedSite.Of(site, parts, drive) : PlannedSite.Of(site, parts, drive).Changed(change),
            (options ?? new()) with { Start = DateOnly.Parse(start, CultureInfo.InvariantCulture) })
    {
    }

    public Rig(PlannedSite planned, SimulationOptions options)
    {
        (Site, Year) = (planned.Site, planned.Year);
        Sim = new Simulation(Site, planned.Plan, options);
        Panel = new Person(Sim);
    }

    public Site Site { get; }

    public YearPlan Year { get; }

    public Simulation Sim { get; }

    public Person Panel { get; }

    public World World => Sim.World;

    public double TiltDeg => Sim.TiltDeg;

    public long Steps => World.Drive.Steps;

    /// <summary>A stepper lands on its step. A DC actuator coasts.</summary>
    public double LandsWithinDeg => Site.Drive.Dc == null ? 0.06 : 0.3;

    /// <summary>The numbers of the faults reported so far, each once.</summary>
    public int[] FaultNumbers => [.. Sim.Faults.Select(fault => int.Parse(fault.Text[1..3], CultureInfo.InvariantCulture)).Distinct()];

    /// <summary>The winter sites have an alert and a buzzer already.</summary>
    public static string AllPartsFor(string site) => site.StartsWith(Winter.Folder, StringComparison.Ordinal) ? AllParts[AllParts.IndexOf("stow_input", StringComparison.Ordinal)..] : AllParts;

    /// <summary>On every core, but on no more threads than that.</summary>
    public static void InParallel(int first, int count, Action<int> run) => Parallel.ForEach(
        System.Collections.Concurrent.Partitioner.Create(first, first + count, 1),
        new ParallelOptions { MaxDegreeOfParallelism = System.Environment.ProcessorCount },
        range => run(range.Item1));

    /// <summary>With the power off, all that lasts is the flash, the time and the rack's place. This is another rig with the same.</summary>
    public Rig Twin()
    {
        Assert.False(Sim.IsPowered);
        var twin = new Rig(new PlannedSite(Site, Year, World.Plan), World.Options);
        twin.World.SetPower(false);
        twin.World.Rack.Place(World.Rack.TravelMm);
        twin.World.Flash.Files.Clear();
        World.Flash.Files.ToList().ForEach(file => twin.World.Flash.Files.Add(file.Key, file.Value));
        twin.Sim.RunUntil(Sim.Now);
        return twin;
    }

    /// <summary>The desktop planner's tilt for the true date.</summary>
    public double PlannedDeg(ScheduleMode mode = ScheduleMode.Monthly) =>
        Year[mode].TiltDeg[Solar.Year.DayOf(Sim.Now.AddHours(-Site.Schedule.MoveHour)) - 1];

    public Rig Do(params string[] events)
    {
        Array.ForEach(events, words => Sim.Do(words));
        return Seconds(0.01);
    }

    /// <summary>Wakes the screen, which takes a press of its own, and begins to hold a button for this long.</summary>
    public Rig Jog(string button, double seconds)
    {
        Panel.Wake();
        return Do(FormattableString.Invariant($"press {button} {seconds}"));
    }

    public Rig Seconds(double seconds)
    {
        Sim.RunFor(TimeSpan.FromSeconds(seconds));
        return this;
    }

    public Rig Minutes(double minutes) => Seconds(60 * minutes);

    public Rig Hours(double hours) => Minutes(60 * hours);

    public Rig Days(double days) => Hours(24 * days);

    public Rig Until(string time)
    {
        Sim.RunUntil(DateTime.Parse(time, CultureInfo.InvariantCulture));
        return this;
    }

    /// <summary>Runs, a tick at a time, until the condition holds. Fails after an hour.</summary>
    public Rig Until(Func<bool> condition)
    {
        for (DateTime end = Sim.Now.AddHours(1); !condition(); Seconds(0.01))
        {
            Assert.True(Sim.Now < end, $"It never happened. The state is {Sim.State}.");
        }

        return this;
    }

    public Rig PowerCycle(double offMinutes = 1) => Do("power off").Minutes(offMinutes).Do("power on");

    /// <summary>Moves the rack behind the controller's back.</summary>
    public Rig Slip(double mm)
    {
        World.Drive.Creep(mm);
        World.Stir();
        return this;
    }

    /// <summary>Every event, console line, change of state and violation, in order.</summary>
    public string[] Diary() =>
    [
        $"{Site.Name}, {(Site.Drive.Dc == null ? "stepper" : World.Options.Dc)}",
        .. World.Observer.Events.Select(done => new Incident(done.Time, "> " + done.Words))
            .Concat(Sim.Console.Select(line => line with { Text = "  says " + line.Text }))
            .Concat(Sim.Trace.Select(row => new Incident(row.Time, $"  {row.State} at {row.TiltDeg:F1} ({row.BelievedTiltDeg:F1}) {row.Fault}{(row.Alert ? " ALERT" : "")}")))
            .Concat(Sim.Violations.Select(violation => violation with { Text = "VIOLATION " + violation.Text }))
            .Where(line => line.Time <= Sim.Now).OrderBy(line => line.Time).Select(line => line.ToString()),
    ];

    public void AssertAt(double tiltDeg, double? withinDeg = null) =>
        Assert.InRange(TiltDeg, tiltDeg - (withinDeg ?? LandsWithinDeg), tiltDeg + (withinDeg ?? LandsWithinDeg));

    public void AssertOnPlan(ScheduleMode mode = ScheduleMode.Monthly) => AssertAt(PlannedDeg(mode));

    public void AssertStowed() => AssertAt(Site.StowTiltDeg);

    public void AssertReported(params Fault[] faults) => Assert.Equal(faults.Select(fault => fault.Number).Order(), FaultNumbers.Order());

    /// <summary>For stories that may hold failures which no fitted sensor can show. Every other violation still fails the test.</summary>
    public Rig AllowUnseen()
    {
        _allowsUnseen = true;
        return this;
    }

    public void Dispose()
    {
        Incident[] violations = [.. Sim.Violations.Except(_allowsUnseen ? World.Judge.Unseen : [])];
        Assert.True(violations.Length == 0, string.Join("; ", violations.AsEnumerable()));
    }
}
