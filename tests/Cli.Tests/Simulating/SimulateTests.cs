using System.Text.Json;

namespace TiltController.Cli.Tests;

public sealed class SimulateTests : IDisposable
{
    private static readonly string Site = Repository.File("tests/Released/isfahan.toml");

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Modes => LongMode.Cases(["half-yearly"], more: ["fixed", "monthly"]);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void With_details_a_year_prints_each_move_the_screen_and_the_gain()
    {
        var run = Tiltctl.Run("simulate", Site, "--details");

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Contains("2027-12-01 03:00", run.Out);
        Assert.Contains("⢸", run.Out);
        Assert.Contains("Mode   Monthly", run.Out);
        Assert.Matches(@"best fixed tilt of \d\d\.\d°: \+[3-6]\.\d%", run.Out);
    }

    [Theory]
    [InlineData("wind 3", "The controller broke no safety rule.")]
    [InlineData("anemometer dead; wind 20; display unplug; clock unplug; limit upper cut; flash fail; hold up; creep -20", "VIOLATIONS")]
    public void The_answer_comes_first_and_fits_one_screen(string events, string answer)
    {
        string site = _folder.Write("site.toml", File.ReadAllText(Repository.File("tests/Released/southern.toml")));
        string scenario = _folder.Write("a", string.Concat(events.Split("; ").Select((words, hour) => $"2027-01-02 {hour + 10}:00 {words}\n")));

        string[] lines = Tiltctl.Run("simulate", site, "--days", "9", "--scenario", scenario).Out.TrimEnd().Split('\n');

        Assert.StartsWith(answer, lines[0]);
        Assert.InRange(lines.Length, 5, 25);
        Assert.All(lines, line => Assert.InRange(line.TrimEnd().Length, 0, 80));
        Assert.StartsWith("--details", lines[^1]);
    }

    [Fact]
    public void A_long_scenario_shows_its_progress_apart_from_the_json_even_within_one_day()
    {
        string scenario = _folder.Write("a", string.Concat(Enumerable.Range(0, 50_000).Select(s => $"2027-01-01 {TimeSpan.FromSeconds(s)} wind {2 + (s % 3)}\n")));

        var run = Tiltctl.Run("simulate", Site, "--days", "1", "--scenario", scenario, "--json");

        Assert.Equal(Enumerable.Range(1, 10).Select(tenth => $"Simulating: {tenth}0%"), run.Error.TrimEnd().ReplaceLineEndings("\n").Split('\n'));
        Assert.Equal(0, JsonElement.Parse(run.Out).GetProperty("stows").GetInt32());
    }

    [Fact]
    public void Dead_feedback_at_a_site_with_a_stepper_draws_a_warning() =>
        Assert.Contains("no feedback", Tiltctl.Run("simulate", Site, "--days", "1", "--scenario", _folder.Write("a", "2027-01-01 12:00 feedback dead")).Error);

    [Theory]
    [MemberData(nameof(Modes))]
    public void The_simulated_rack_collects_what_the_plan_promised(string mode)
    {
        JsonElement planned = JsonElement.Parse(Tiltctl.Run("plan", Site, "--json").Out).GetProperty("schedules").GetProperty(mode);
        JsonElement simulated = JsonElement.Parse(Tiltctl.Run("simulate", Site, "--mode", mode, "--json").Out);

        Assert.Equal(365, simulated.GetProperty("tilt_deg").GetArrayLength());
        Assert.Equal(planned.GetProperty("moves").GetInt32(), simulated.GetProperty("moves").GetInt32());
        Assert.Equal(planned.GetProperty("kwh_m2").GetDouble(), simulated.GetProperty("kwh_m2").GetDouble(), 0.1);
        Assert.Equal(planned.GetProperty("gain_pct").GetDouble(), simulated.GetProperty("gain_pct").GetDouble(), 0.01);
        Assert.Equal("[][]", simulated.GetProperty("faults").GetRawText() + simulated.GetProperty("violations").GetRawText());
    }

    [Fact]
    public void The_example_scenario_leaves_its_story_in_the_trace_and_a_fault_is_no_failure()
    {
        var run = Tiltctl.Run(
            "simulate", Site, "--scenario", Repository.File("examples/storm.scenario"), "--days", "120", "--trace", _folder.File("t.csv"), "--json");

        string[] trace = File.ReadAllLines(_folder.File("t.csv"));
        Assert.Equal(0, run.Status);
        Assert.StartsWith("time,tilt_deg,believed_tilt_deg,state,fault", trace[0]);
        Assert.StartsWith("2027-01-01 00:00:00,", trace[1]);
        Assert.Contains(trace, row => row.StartsWith("2027-03-01 09:00", StringComparison.Ordinal) && row.Contains(",,homing,", StringComparison.Ordinal));
        Assert.Contains(trace, row => row.StartsWith("2027-04-10 12:01", StringComparison.Ordinal) && row.Contains(",5.000,stowed,", StringComparison.Ordinal));
        Assert.EndsWith("F31 Clock not found", Assert.Single(JsonElement.Parse(run.Out).GetProperty("faults").EnumerateArray()).GetString());
    }

    [Theory]
    [InlineData(90)]
    [InlineData(-90)]
    public void A_run_in_polar_night_or_day_gives_numbers(int latitude)
    {
        var run = Tiltctl.Run("simulate", _folder.Write("site.toml", $"latitude = {latitude}"), "--days", "10", "--json");

        Assert.Equal(0, run.Status);
        Assert.InRange(JsonElement.Parse(run.Out).GetProperty("gain_pct").GetDouble(), -1, 20);
    }

    [Theory]
    [InlineData("--days", "0")]
    [InlineData("--days", "40000")]
    [InlineData("--start", "2027-02-30")]
    [InlineData("--start", "1999-01-01")]
    [InlineData("--mode", "hourly")]
    [InlineData("--wind", "18")]
    public void A_bad_option_is_refused_by_name(string option, string value)
    {
        var run = Tiltctl.Run("simulate", Site, option, value);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(option, run.Error);
    }

    [Fact]
    public void An_event_outside_the_run_is_never_dropped_in_silence()
    {
        string scenario = _folder.Write("a.scenario", "\n2027-06-01 12:00 wind 20");

        var early = Tiltctl.Run("simulate", Site, "--scenario", scenario, "--start", "2027-07-01");
        var late = Tiltctl.Run("simulate", Site, "--scenario", scenario, "--days", "2");

        Assert.Equal((2, 0), (early.Status, late.Status));
        Assert.All([early.Error, late.Error], error => Assert.Contains("a.scenario, line 2", error));
    }

    [Fact]
    public void A_gain_flattered_by_a_snow_rule_comes_with_the_fairer_one() =>
        Assert.Matches(@"ignores snow, a year in monthly mode\s+gains\s+\+[3-5]\.\d%", Tiltctl.Run("simulate", Repository.File("tests/Released/southern.toml"), "--days", "2").Out);

    [Theory]
    [InlineData("examples/dc.toml", 30)]
    [MoreData("tests/Released/isfahan.toml", 60)]
    public void A_move_that_pauses_for_the_motor_to_rest_counts_once(string site, int maxRunS)
    {
        string weak = _folder.Write("site.toml", File.ReadAllText(Repository.File(site)).Replace("[drive]", $"[drive]\nmax_run_s = {maxRunS}"));

        Assert.Equal(4, JsonElement.Parse(Tiltctl.Run("simulate", weak, "--mode", "quarterly", "--json").Out).GetProperty("moves").GetInt32());
    }

    [Fact]
    public void Wind_at_a_site_with_no_anemometer_draws_a_warning() => Assert.Contains(
        "no anemometer",
        Tiltctl.Run("simulate", _folder.Write("s.toml", "latitude = 45"), "--days", "1", "--scenario", _folder.Write("a", "2027-01-01 12:00 wind 20")).Error);

    [Fact]
    public void The_trace_never_replaces_the_scenario()
    {
        string scenario = _folder.Write("a.scenario", "2027-01-01 12:00 wind 20");

        Assert.Equal(2, Tiltctl.Run("simulate", Site, "--scenario", scenario, "--trace", scenario).Status);
        Assert.Equal("2027-01-01 12:00 wind 20", File.ReadAllText(scenario));
    }
}
