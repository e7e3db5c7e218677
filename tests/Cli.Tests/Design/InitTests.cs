using System.Text.Json;
using System.Text.RegularExpressions;
using TiltController.Control;
using TiltController.Sites;

namespace TiltController.Cli.Tests;

public sealed class InitTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public static TheoryData<string> Latitudes => LongMode.Cases(["-90", "0", "33"], more: ["-23.4", "71", "-78", "-66.6", "-45", "-5", "12", "60", "90"]);

    private string Target => _folder.File("site.toml");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Latitudes))]
    public void Its_file_passes_check_with_margin_and_gives_up_no_energy(string latitude)
    {
        Assert.Equal(0, Tiltctl.Run("init", Target, "--latitude", latitude, "--kwp", "1.6").Status);

        var check = Json("check", Target);
        Assert.True(check.GetProperty("passes").GetBoolean());
        Assert.InRange(check.GetProperty("stall_mps").GetDouble(), 20, 40);
        Assert.InRange(check.GetProperty("unstowed_mps").GetDouble(), 35, 100);
        Assert.Contains(SiteFile.Load(Target).Rack.StrokeMm, new double[] { 400, 500, 600, 700, 800, 1000 });
        Assert.Equal(Monthly(Json("plan", "--latitude", latitude)), Monthly(Json("plan", Target)), 0.01);

        static double Monthly(JsonElement plan) => plan.GetProperty("schedules").GetProperty("monthly").GetProperty("kwh_m2").GetDouble();
    }

    [Theory]
    [InlineData("--no-anemomter")]
    [InlineData("--name", "--kwp")]
    public void A_mistyped_option_is_not_taken_for_a_name(params string[] slip)
    {
        var run = Tiltctl.Run(["init", "--latitude", "40", .. slip]);

        Assert.Equal(2, run.Status);
        Assert.Contains($"{slip[^1]} is not an option here", run.Error);
    }

    [Fact]
    public void A_line_separator_in_the_name_stays_in_the_name()
    {
        Tiltctl.Run("init", _folder.File("s.toml"), "--latitude", "40", "--name", "a\u2028b");

        Assert.Equal("a\u2028b", Sites.SiteFile.Load(_folder.File("s.toml")).Name);
    }

    [Theory]
    [InlineData("--latitude 47 --hinge edge", 500)]
    [InlineData("--latitude 0 --hinge edge --chord 1.1 --modules 3", 500)]
    [InlineData("--latitude -40 --hinge edge --height 0.61 --modules 4", 610)]
    [InlineData("--latitude 60 --hinge edge --snow medium --max-tilt 55 --height 0.8", 800)]
    [InlineData("--latitude 47 --height 0.8 --snow heavy", 800)]
    [InlineData("--latitude 47 --modules 8 --no-anemometer", 1500)]
    [InlineData("--latitude 47 --min-tilt 30 --max-tilt 35", 1500)]
    public void Its_actuator_is_of_a_length_that_is_sold_and_stands_above_the_ground(string options, double heightMm)
    {
        Assert.Equal(0, Tiltctl.Run(["init", Target, .. options.Split(' ')]).Status);

        var site = SiteFile.Load(Target);
        Assert.Equal(0, Tiltctl.Run("check", Target).Status);
        Assert.Equal(heightMm, 1000 * site.Array.PivotHeightM!.Value, 1.0);
        Assert.Equal((0, true), (site.Rack.StrokeMm % 100, site.Rack.StrokeMm <= 1000));
        Assert.True(site.Rack.BasePinYMm > -heightMm);
    }

    [Theory]
    [InlineData("-90")]
    [InlineData("0")]
    [InlineData("68")]
    public void Its_file_simulates_to_the_planned_tilts(string latitude)
    {
        Tiltctl.Run("init", Target, "--latitude", latitude);

        var run = Json("simulate", Target, "--start", "2027-01-01", "--days", "100");

        var planned = Json("plan", Target).GetProperty("schedules").GetProperty("monthly").GetProperty("tilt_deg");
        Assert.Equal(("[]", "[]"), (run.GetProperty("faults").GetRawText(), run.GetProperty("violations").GetRawText()));
        Assert.All(Enumerable.Range(0, 100), day => Assert.Equal(planned[day].GetDouble(), run.GetProperty("tilt_deg")[day].GetDouble(), 0.3));
    }

    [Theory]
    [InlineData("--modules 4 --snow heavy --height 1.1", "the glass comes within 1. cm of the ground, so 1 m of snow will bury it")]
    [InlineData("--modules 10 --chord 1", "the row is 20 m long.*twist and flutter")]
    public void It_warns_of_what_no_actuator_can_mend(string options, string warning) =>
        Assert.Matches(warning, Tiltctl.Run(["init", Target, "--latitude", "47", .. options.Split(' ')]).Error);

    [Theory]
    // Settled snow weighs 2 kN/m² for each metre, and 30 psf is 1.436 kN/m².
    [InlineData("50cm", 1, " m high")]
    [InlineData("3 ft", 1.829, " ft")]
    [InlineData("30 psf", 1.436, " m high")]
    [InlineData("1.5", 1.5, " m high")]
    public void Snow_may_be_given_as_a_depth_or_as_a_load(string snow, double loadKnM2, string answeredIn)
    {
        Assert.Contains(answeredIn, Tiltctl.Text("init", Target, "--latitude", "47", "--snow", snow));
        Assert.Equal(loadKnM2, SiteFile.Load(Target).Array.SnowKnM2, 0.01);
    }

    [Fact]
    public void The_height_that_is_advised_for_a_buried_rack_clears_the_snow()
    {
        string[] cabin = ["init", Target, "--force", "--latitude", "47", "--drive", "dc", "--snow", "3ft", "--height"];
        var advice = Regex.Match(Tiltctl.Run([.. cabin, "5ft"]).Error, "bury it.*pivot_height_m = \"([^\"]+)\"");

        var raised = Tiltctl.Run([.. cabin, advice.Groups[1].Value]);

        Assert.Equal(0, raised.Status);
        Assert.DoesNotContain("bury", raised.Error);
    }

    [Fact]
    public void It_writes_the_reference_drive_and_pins()
    {
        Tiltctl.Run("init", "--output", Target, "--latitude", "40", "--modules", "4");

        var (site, reference) = (SiteFile.Load(Target), SiteFile.Load(Repository.File("firmware/site.toml")));
        Assert.Equal(reference.Drive, site.Drive);
        Assert.Equivalent(reference.Pins, site.Pins);
    }

    [Fact]
    public void Every_option_reaches_the_file_and_a_name_stays_text()
    {
        const string Name = "@a \"b\" \\n\n[pins] # é 🌞\e[2J";

        var run = Tiltctl.Run(
            "init", Target, "--name", Name, "--latitude", "1.5", "--longitude", "-3", "--monthly", "4,4,4,4,4,4,5,5,5,5,5,5",
            "--kwp", "0.5", "--min-tilt", "-20", "--max-tilt", "25", "--mode", "Weekly", "--no-anemometer");

        var site = SiteFile.Load(Target);
        Assert.Equal((0, Name, 1.5, -3), (run.Status, site.Name, site.Planning.LatitudeDeg, site.Planning.LongitudeDeg));
        Assert.Equal((0.5, -20, 25), (site.ArrayKwp, site.Rack.MinTiltDeg, site.Rack.MaxTiltDeg));
        Assert.Equal((Mode.Weekly, PinPlan.NotFitted, false), (site.Schedule.Mode, site.Pins.Anemometer, site.RackIsMeasured));
        Assert.Equal(54, Assert.IsType<Solar.MonthlyClimate>(site.Planning.Climate).GhiKwhM2Day.Sum());
    }

    [Fact]
    public void The_weather_file_is_named_from_the_site_files_folder_and_never_replaced()
    {
        string months = _folder.Write("months.csv", string.Concat(Enumerable.Range(1, 12).Select(month => $"{month},4.5\n")));
        string site = Path.Combine(Directory.CreateDirectory(_folder.File("sub")).FullName, "site.toml");

        Assert.Equal(0, Tiltctl.Run("init", site, "--latitude", "2", "--weather", months).Status);
        Assert.Contains("\nweather_file = \"../months.csv\"\n", File.ReadAllText(site));
        Assert.Equal(2, Tiltctl.Run("init", months, "--force", "--latitude", "2", "--weather", months).Status);
        Assert.StartsWith("1,4.5", File.ReadAllText(months));
    }

    [Theory]
    [InlineData(null, false, false)]
    [InlineData("", false, false)]
    [InlineData("yes", false, true)]
    [InlineData(null, true, true)]
    public void An_existing_file_is_replaced_only_when_asked(string? answer, bool force, bool replaced)
    {
        _folder.Write("site.toml", "precious");
        string[] args = ["init", Target, "--latitude", "40", .. force ? new[] { "--force" } : []];

        var run = answer is null ? Tiltctl.Run(args) : Tiltctl.Answering([answer], args);

        Assert.Equal((replaced ? 0 : 2, replaced), (run.Status, File.ReadAllText(Target) != "precious"));
    }

    [Fact]
    public void At_a_terminal_it_asks_and_asks_again_after_a_bad_answer()
    {
        string[] place = ["", "4,5", "95", "-33.9", "Cape", "absent.epw", ""];
        string[] rack = ["2.5", "3", "67 in", "top", "Edge", "2 mph", "2 ft", "up", "North-East", "deep", "light", "servo", "", "perhaps", "n"];

        var run = Tiltctl.Answering([.. place, .. rack], "init", Target);

        var site = SiteFile.Load(Target);
        Assert.Equal((0, "Cape", -33.9, 1.2), (run.Status, site.Name, site.Planning.LatitudeDeg, site.ArrayKwp));
        Assert.Equal(new ArrayDesign(1.2, 6, 1.7018, 0.8509, 90) { PivotHeightM = 0.6096, SnowKnM2 = 0.5 }, site.Array);
        Assert.Equal([6, 7, 8], site.Planning.SnowMonths);
        Assert.Contains("\nazimuth_deg = 45\n", File.ReadAllText(Target));
        Assert.Equal(PinPlan.NotFitted, site.Pins.Anemometer);
        Assert.Contains("'4,5' is not a number", run.Error);
    }

    [Theory]
    [InlineData("--name Home", "Give --latitude")]
    [InlineData("--latitude 4,5", "'4,5' is not a number")]
    [InlineData("--latitude 0 --min-tilt -90 --max-tilt 90", "no linkage")]
    [InlineData("--latitude 0 --modules 0", "not a count of modules")]
    [InlineData("--latitude 0 --hinge top", "neither middle nor edge")]
    [InlineData("--latitude 0 --height 5kg", "one of these units")]
    [InlineData("--latitude 0 --snow 50mph", "psf")]
    [InlineData("--latitude 0 --drive servo", "one of \"stepper\", \"dc\"")]
    [InlineData("--latitude 0 --drive stepper --pulses 2", "--pulses is for a DC actuator")]
    [InlineData("--latitude 0 --stroke 600", "Give both")]
    [InlineData("--latitude 0 --stroke 24in --closed-length 35", "must be more than --stroke")]
    [InlineData("--latitude 0 --stroke 24 --closed-length 35", "cannot turn the rack")]
    [InlineData("--latitude 0 --thrust 5kg", "--thrust")]
    [InlineData("--latitude 0 --drawing absent/a.svg", "does not exist")]
    [InlineData("--latitude 0 --output other.toml", "one of the two")]
    public void Bad_options_write_nothing(string options, string reason)
    {
        var run = Tiltctl.Run(["init", Target, .. options.Split(' ')]);

        Assert.Equal((2, false), (run.Status, File.Exists(Target)));
        Assert.Contains(reason, run.Error);
    }

    [Fact]
    public void Answers_that_end_early_write_nothing()
    {
        Assert.Equal((2, false), (Tiltctl.Answering(["45"], "init", Target).Status, File.Exists(Target)));
    }

    [Theory]
    [InlineData("--kwp 10", "modules on each actuator", "--modules")]
    [InlineData("--hinge edge --height 0.1", "m high", "--height")]
    [MoreData("--drive dc --hinge edge --snow medium --modules 6", "modules? on each actuator", "--modules")]
    [MoreData("--hinge edge --snow medium --modules 6", "modules on each actuator", "--modules")]
    public void Where_no_actuator_will_do_it_says_so_and_what_would(string options, string hint, string option)
    {
        string[] args = ["init", Target, "--force", "--latitude", "45", .. options.Split(' ')];

        var run = Tiltctl.Run(args);

        Assert.Equal(1, run.Status);
        Assert.StartsWith("error: No actuator will do.", run.Error);
        Assert.DoesNotContain("stroke_mm", File.ReadAllText(Target));
        Assert.Equal(0, Tiltctl.Run("plan", Target, "--json").Status);
        var check = Tiltctl.Run("check", Target);
        Assert.Contains(run.Error["error: ".Length..].TrimEnd(), check.Error);
        Assert.DoesNotContain("m/s", check.Out);
        Assert.Equal(0, Tiltctl.Run([.. args[..^2], option, Regex.Match(run.Error, $"([0-9.]+) {hint}").Groups[1].Value]).Status);
    }

    private static JsonElement Json(params string[] args) => JsonElement.Parse(Tiltctl.Run([.. args, "--json"]).Out);
}
