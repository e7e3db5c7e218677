using System.Text.Json;
using CsCheck;
using TiltController.Cli.Bench;
using TiltController.Cli.Simulating;
using TiltController.Cli.Tests;
using TiltController.Simulator;
using TiltController.Sites;
using TiltController.Solar;

namespace TiltController.Bench.Tests;

/// <summary>The bench without its server. The tests supply the wall clock, so none depends on the computer's speed.</summary>
public sealed class SessionTests
{
    private static readonly Site Isfahan = SiteFile.Load(Repository.File("tests/Released/isfahan.toml"));
    private static readonly YearPlan IsfahanYear = Planner.Plan(Isfahan.Planning);
    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(40);

    [Fact]
    public void Any_saved_session_replays_to_the_same_trace()
    {
        string[] orders =
        [
            "tap up", "tap down", "tap select", "hold up", "release up", "hold down", "release down", "wind 2", "wind 10", "wind 11", "wind 25",
            "power off", "power on", "power on", "power off after 300 steps", "clock unplug", "clock plug", "display unplug", "display plug",
            "limit lower cut", "limit lower ok", "jam on", "jam off", "factory reset", "speed pause", "speed minute", "speed hour", "speed hour",
        ];
        Gen.Select(Gen.Int[0, orders.Length - 1].Select(i => orders[i]), Gen.Int[0, 60]).Array[5, 25].Sample(
            steps =>
            {
                var (session, visitor) = Open();
                foreach (var (words, frames) in steps)
                {
                    visitor.Order(words);
                    Watch(session, frames);
                }

                var replay = new Simulation(Isfahan, DevicePlan.Build(Isfahan, IsfahanYear), new SimulationOptions());
                replay.Schedule(Scenario.Parse(SavedScenario.Text(session), "saved"));
                DateTime end = session.Simulation.Now.AddMinutes(10);
                replay.RunUntil(end);
                session.RunUntil(end);

                Assert.Equal(session.Simulation.Trace, replay.Trace);
                Assert.Equal(session.Simulation.Console, replay.Console);
                Assert.Equal(session.Simulation.Screen.ToSvg(), replay.Screen.ToSvg());
            },
            iter: LongMode.RunsMore ? 40 : 15,
            threads: 1);
    }

    [Theory]
    [InlineData("tests/Released/southern.toml")]
    [InlineData("examples/dc.toml")]
    public void The_command_in_a_saved_scenario_repeats_the_run(string path)
    {
        using var folder = new TempFolder();
        Site site = SiteFile.Load(Repository.File(path), new SiteOverrides().Set("--mode", "schedule.mode", "weekly"));
        var session = new Session(site, Planner.Plan(site.Planning), new DateOnly(2028, 2, 27));
        var visitor = new Visitor(session);
        foreach (string words in new[] { "speed real", "hold down", "release down", "speed hour", "wind 19", "power off", "power on", "wind 4" })
        {
            visitor.Order(words);
            Watch(session, frames: 250);
        }

        string saved = SavedScenario.Text(session);
        string command = saved.Split('\n')[1];
        string[] options = command[command.IndexOf("--mode", StringComparison.Ordinal)..].Split(' ');
        options[^1] = folder.Write(options[^1], saved);
        var run = Tiltctl.Run(["simulate", site.InputFiles[0], .. options, "--trace", folder.File("trace.csv"), "--json"]);
        session.RunUntil(session.Simulation.Now.Date.AddDays(1));

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Contains(site.InputFiles[0], command);
        Assert.Equal(["jogging", "stowing"], session.Simulation.Moves.Take(2).Select(move => move.State));
        Assert.Equal(TraceCsv.Text(session.Simulation.Trace), File.ReadAllText(folder.File("trace.csv")));
    }

    [Fact]
    public void A_sites_path_cannot_add_an_event_to_the_scenario()
    {
        Site site = Isfahan with { InputFiles = ["my site\n2027-01-01 00:01 jam on\u20282027-01-01 00:02 jam on #.toml"] };

        string saved = SavedScenario.Text(new Session(site, IsfahanYear, new DateOnly(2027, 1, 1)));

        Assert.Empty(Scenario.Parse(saved, "saved"));
        Assert.Contains("simulate 'my site", saved);
    }

    [Fact]
    public void Clicks_that_take_no_time_each_count_once()
    {
        var (session, visitor) = Open();

        // Mode is the third line of the menu, and Quarterly follows Monthly.
        foreach (string button in new[] { "select", "down", "down", "select", "down", "select" })
        {
            visitor.Order("hold " + button);
            visitor.Order("release " + button);
        }

        Assert.Contains("Mode   Quarterly", session.Simulation.Screen.ReadText());
        Assert.Equal("quarterly", session.Journal.Mode);
    }

    [Fact]
    public void Holds_and_releases_are_paired_for_each_page()
    {
        var (session, first) = Open();
        var second = new Visitor(session);

        first.Order("hold down");
        first.Order("hold down");
        second.Order("release down");
        Watch(session, frames: 50);
        Assert.Equal("jogging", session.Simulation.State);

        first.Leave();
        Watch(session, frames: 50);
        Assert.Equal("manual", session.Simulation.State);
        Assert.Equal(["hold down", "release down"], session.Events.Select(done => done.Words));
    }

    [Theory]
    [InlineData("pause", 0)]
    [InlineData("real", 10)]
    [InlineData("minute", 600)]
    public void Ten_seconds_on_the_wall_pass_at_the_chosen_speed(string speed, double expectedS)
    {
        var (session, visitor) = Open();
        DateTime from = session.Simulation.Now;

        visitor.Order("speed " + speed);
        Watch(session, frames: 250);

        Assert.InRange((session.Simulation.Now - from).TotalSeconds, 0.98 * expectedS, 1.02 * expectedS);
    }

    [Fact]
    public void Fast_forward_fits_a_year_into_a_minute_of_frames_and_shows_each_large_move_under_way()
    {
        var (session, visitor) = Open();
        var seenMoving = new List<DateTime>();

        visitor.Order("speed year");
        for (TimeSpan wall = TimeSpan.Zero; session.Simulation.Now.Year == 2027; wall += Frame)
        {
            Assert.True(wall < TimeSpan.FromMinutes(1));
            Watch(session, frames: 1);
            seenMoving.AddRange(session.Simulation.IsMotorOn ? [session.Simulation.Now] : []);
        }

        RackMove[] large = [.. session.Simulation.Moves.Where(move => Math.Abs(move.ToDeg - move.FromDeg) > 7)];
        Assert.NotEmpty(large);
        Assert.All(large, move => Assert.True(seenMoving.Count(time => time >= move.Start && time <= move.End) >= 3));
    }

    [Theory]
    [InlineData("firmware/site.toml", "jam off", false)]
    [InlineData("firmware/site.toml", "jam on", false)] // Its closed-loop driver stops at once.
    [InlineData("examples/dc.toml", "jam off", false)]
    [InlineData("examples/desk.toml", "jam off", false)]
    [InlineData("examples/desk.toml", "jam on", true)]
    public void A_belief_is_marked_as_wrong_only_while_a_jam_goes_unnoticed(string path, string jam, bool expected)
    {
        Site site = SiteFile.Load(Repository.File(path));
        var session = new Session(site, Planner.Plan(site.Planning), new DateOnly(2027, 1, 2));
        var visitor = new Visitor(session);
        var frames = new FrameJson(session, visitor);
        var marksWhileMoving = new List<bool>();
        Watch(session, frames: 75);

        visitor.Order(jam);
        visitor.Order("hold down");
        for (int i = 0; i < 250; i++)
        {
            Watch(session, frames: 1);
            using var frame = JsonDocument.Parse(frames.Next());
            marksWhileMoving.AddRange(session.Simulation.IsMotorOn ? [frame.RootElement.GetProperty("is_belief_wrong").GetBoolean()] : []);
        }

        Assert.NotEmpty(marksWhileMoving);
        Assert.Equal(expected, marksWhileMoving.Contains(true));
    }

    [Fact]
    public void The_run_ends_on_the_clock_chips_last_date_and_can_still_be_saved()
    {
        var (session, visitor) = Open(new DateOnly(2099, 12, 30));

        visitor.Order("speed year");
        Watch(session, frames: 100);
        visitor.Order("tap select");
        visitor.Order("speed year");
        Watch(session, frames: 10);

        Assert.Equal((true, "pause", new DateTime(2099, 12, 31)), (session.HasEnded, session.Speed, session.Simulation.Now.Date));
        Assert.Empty(session.Simulation.Faults);
        Assert.Contains("--start 2099-12-30 --days 2 ", SavedScenario.Text(session));
    }

    [Theory]
    [InlineData("wind fast")]
    [InlineData("hold left")]
    [InlineData("speed warp")]
    [InlineData("")]
    public void A_bad_order_is_refused_and_leaves_no_trace(string words)
    {
        var (session, visitor) = Open();

        visitor.Order(words);

        Assert.NotEmpty(visitor.Refusal);
        Assert.Empty(session.Events);
        Assert.Empty(visitor.Held);
    }

    // 90° less the latitude, plus or minus 23.45° at the solstices.
    [Theory]
    [InlineData("tests/Released/isfahan.toml", 6, 80.81)]
    [InlineData("tests/Released/southern.toml", 6, 21.51)]
    [InlineData("tests/Released/southern.toml", 12, 68.41)]
    [InlineData("tests/Released/tropical.toml", 6, 113.32)]
    public void The_noon_sun_is_measured_from_the_equators_horizon(string path, int month, double expectedDeg)
    {
        Site site = SiteFile.Load(Repository.File(path));
        var session = new Session(site, Planner.Plan(site.Planning), new DateOnly(2027, month, 21));

        using var frame = JsonDocument.Parse(new FrameJson(session, new Visitor(session)).Next());

        Assert.Equal(expectedDeg, frame.RootElement.GetProperty("sun_deg").GetDouble(), 0.01);
    }

    private static (Session Session, Visitor Visitor) Open(DateOnly? start = null)
    {
        var session = new Session(Isfahan, IsfahanYear, start ?? new SimulationOptions().Start);
        Watch(session, frames: 75);
        return (session, new Visitor(session));
    }

    private static void Watch(Session session, int frames)
    {
        for (int i = 0; i < frames; i++)
        {
            session.Advance(Frame, () => false);
        }
    }
}
