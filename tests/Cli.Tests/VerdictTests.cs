using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static TiltController.Cli.Tests.Tiltctl;

namespace TiltController.Cli.Tests;

public class VerdictTests
{
    private static readonly string Isfahan = Repository.File("tests/Released/isfahan.toml");

    [Fact]
    public void At_Isfahan_four_moves_by_hand_beat_the_controller()
    {
        JsonNode plan = Json("plan", Isfahan);
        JsonNode verdict = plan["verdict"]!;
        double Kwh(string mode) => 1.6 * 0.8 * (double)plan["schedules"]![mode]!["kwh_m2"]!;

        // The controller draws 1.5 W for 8760 hours.
        Assert.Equal("by_hand", (string)verdict["recommended"]!);
        Assert.Equal(Kwh("fixed"), (double)verdict["fixed"]!["kwh"]!, 0.01);
        Assert.Equal(Kwh("seasonal"), (double)verdict["by_hand"]!["kwh"]!, 0.01);
        Assert.Equal(Kwh("monthly") - 13.14, (double)verdict["automated"]!["kwh"]!, 0.05);
        Assert.Matches("Move it by hand, four times.*four moves by hand beat the controller in monthly mode.*Stowing is not counted.*automation saves the walk", Text("plan", Isfahan));
    }

    [Fact]
    public void The_controller_wins_from_the_rating_that_the_verdict_names()
    {
        double kwp = double.Parse(Regex.Match(Text("plan", Isfahan), @"any array up to ([\d.]+) kWp").Groups[1].Value, System.Globalization.CultureInfo.InvariantCulture);

        Assert.Equal("by_hand", (string)Json("plan", Isfahan, "--kwp", FormattableString.Invariant($"{kwp - 0.1}"))["verdict"]!["recommended"]!);
        Assert.Equal("automated", (string)Json("plan", Isfahan, "--kwp", FormattableString.Invariant($"{kwp + 0.1}"))["verdict"]!["recommended"]!);
    }

    [Fact]
    public void A_rack_that_gains_next_to_nothing_is_left_fixed() =>
        Assert.Matches(@"Leave it fixed at [\d.]+° facing east\. Moving it would gain (nothing|only 0\.\d%)", Text("plan", "--latitude", "40", "--azimuth", "90"));

    [Theory]
    [InlineData("50", 12)]
    [InlineData("-50", 6)]
    public void The_darkest_month_has_each_modes_yield_and_its_own_best_tilt(string latitude, int month)
    {
        JsonNode plan = Json("plan", "--latitude", latitude, "--kwp", "2", "--by-tilt");
        JsonNode darkest = plan["verdict"]!["darkest"]!;
        double bestKwhM2Day = plan["by_tilt"]!.AsArray().Max(row => (double)row!["month_kwh_m2_day"]![month - 1]!);

        Assert.Equal(month, (int)darkest["month"]!);
        Assert.Equal((double)plan["schedules"]!["monthly"]!["tilt_deg"]![(30 * month) - 15]!, (double)darkest["best_fixed_tilt_deg"]!);
        Assert.Equal(2 * 0.8 * bestKwhM2Day, (double)darkest["kwh_day"]!["monthly"]!, 0.005);
        Assert.True((double)darkest["kwh_day"]!["fixed"]! < 0.95 * (double)darkest["best_fixed_kwh_day"]!);
    }

    // On pvlib's table for Phoenix, 61.6° leaves July 3.12 kWh a day, and 51° leaves no month less than 3.66.
    [SkippableFact]
    public void Where_the_winter_tilt_starves_the_summer_the_steadiest_tilt_is_offered()
    {
        string[] phoenix = ["plan", "--weather", Repository.Shared("weather/phoenix_nsrdb_tmy.csv")];
        JsonNode darkest = Json(phoenix)["verdict"]!["darkest"]!;

        Assert.Equal(51, (double)darkest["steadiest_tilt_deg"]!, 0.5);
        Assert.Equal(3.66, (double)darkest["steadiest_kwh_day"]!, 0.01);
        Assert.Matches(@"July is darker still, with 3\.12 kWh a day\. If you need the power all year, choose 5[01]\.\d° facing south.*less than 3\.66", Text(phoenix));
    }

    [Fact]
    public void Polar_night_has_no_best_tilt()
    {
        Assert.Contains("no tilt collects anything", Text("plan", "--latitude", "80"));
        Assert.Null(Json("plan", "--latitude", "80")["verdict"]!["darkest"]!["steadiest_tilt_deg"]);
    }

    [Fact]
    public void A_papers_poor_fixed_tilt_is_not_the_verdicts_baseline()
    {
        string[] rows = ["plan", "--latitude", "55", "--rows", "4", "--row-pitch", "4"];
        string[] paper = [.. rows, "--method", "soulayman"];
        JsonNode planned = Json(paper);

        Assert.True(JsonNode.DeepEquals(Json(rows)["verdict"]!["fixed"], planned["verdict"]!["fixed"]));
        Assert.True(0.8 * 0.8 * (double)planned["schedules"]!["fixed"]!["kwh_m2"]! < 0.98 * (double)planned["verdict"]!["fixed"]!["kwh"]!);
        Assert.Contains("The verdict counts from the better one", Tiltctl.Run(paper).Error);
    }

    [Fact]
    public void A_baseline_held_steep_for_snow_is_named_and_followed_by_the_fair_gain()
    {
        string[] snowy = ["plan", "--latitude", "47", "--snow-months", "12,1,2", "--snow-tilt", "70"];
        double freeKwh = (double)Json("plan", "--latitude", "47")["verdict"]!["fixed"]!["kwh"]!;
        double fairPct = 100 * (((double)Json(snowy)["verdict"]!["by_hand"]!["kwh"]! / freeKwh) - 1);

        Assert.Contains(
            FormattableString.Invariant($"held steep all year for snow, at 70.0° facing south. It gives {fairPct:0.0}% more than the best fixed tilt that ignores snow"), Text(snowy));
    }

    [Fact]
    public void Plan_takes_units_and_compass_points_as_init_does() => Assert.Equal(
        Json("plan", "--latitude", "45", "--rows", "2", "--row-pitch", "3.9624", "--chord", "1.524", "--azimuth", "225").ToJsonString(),
        Json("plan", "--latitude", "45", "--rows", "2", "--row-pitch", "13ft", "--chord", "60in", "--azimuth", "SW").ToJsonString());

    [Fact]
    public void A_snowy_site_is_told_how_little_its_winter_gains() =>
        Assert.Matches(@"In the snow months themselves, the gain from moving it is \+0\.[1-4]%", Text("plan", Repository.File("tests/Released/southern.toml")));

    [Theory]
    [InlineData("--min-tilt 70", "beyond the end of its range, 70°")]
    [InlineData("--min-tilt 30 --max-tilt 30", "its range is a single tilt")]
    [InlineData("--seasonal-moves 1", "In seasonal mode the rack never moves, because it takes two moves")]
    [InlineData("--min-tilt 0 --min-from-flat 70", "that washing needs")]
    public void A_mode_that_comes_to_no_moves_says_why(string options, string reason) =>
        Assert.Contains(reason, Text(["plan", "--latitude", "20", .. options.Split(' ')]));

    [Fact]
    public void Compare_ends_with_its_conclusion()
    {
        Assert.Matches("Conclusion In monthly mode, nothing beats the tilts of the hourly method.* Move it by hand[^│]*$", Text("compare", Isfahan));
        Assert.True(JsonNode.DeepEquals(Json("plan", Isfahan)["verdict"], Json("compare", Isfahan)["verdict"]));
    }
}
