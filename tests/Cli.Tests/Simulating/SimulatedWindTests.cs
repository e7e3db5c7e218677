using System.Globalization;
using System.Text.Json.Nodes;
using static TiltController.Cli.Tests.Tiltctl;

namespace TiltController.Cli.Tests;

public sealed class SimulatedWindTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_afternoon_breeze_costs_what_the_plan_says_and_calm_nights_raise_no_fault()
    {
        string site = WindySite.Write(_folder, local => local.Hour < 8 ? 0 : Math.Max(2, WindySite.Breeze(local)));
        JsonNode planned = Json("plan", site);

        JsonNode simulated = Json("simulate", site, "--wind", "weather");

        // The rack is never stowed at noon.
        Assert.All(simulated["tilt_deg"]!.AsArray(), (tiltDeg, day) => Assert.Equal((double)planned["schedules"]!["monthly"]!["tilt_deg"]![day]!, (double)tiltDeg!, 0.1));
        Assert.Equal(36, (int)simulated["stows"]!);

        // The plan counts two hours of wind and three of calm. The first gust may come 50 minutes in, and the last one as long before the end.
        Assert.InRange((double)simulated["stowed_hours"]!, 36 * (5 - (100 / 60.0)), (36 * 5) + 1);
        Assert.Equal((double)planned["wind"]!["gain_pct"]!, (double)simulated["gain_pct"]!, 0.1);
        Assert.Equal("[][]", simulated["faults"]!.ToJsonString() + simulated["violations"]!.ToJsonString());
    }

    // The reference drive stalls at 13.2 m/s, which is 11.0 in the file. The hour's lulls are above that only from 17 on.
    [Theory]
    [InlineData(10.5, true)]
    [InlineData(11.5, true)]
    [InlineData(17.5, false)]
    public void The_drive_stalls_above_checks_figure(double fileMps, bool stows)
    {
        string site = WindySite.Write(_folder, local => local.Hour is >= 11 and < 14 ? fileMps : 2);

        JsonNode simulated = Json("simulate", site, "--wind", "weather", "--days", "1");

        Assert.Equal(stows, (double)simulated["tilt_deg"]![0]! < 6);
        Assert.Equal(1, (int)simulated["stows"]!);
    }

    // With a buzzer, every try at a stow and every way back begins with a countdown. The calm of three hours releases the rack.
    [Theory]
    [InlineData(13, 1)]
    [InlineData(10, 2)]
    public void A_retry_is_the_same_stow_and_a_wind_that_rises_after_the_release_is_another(double fileMps, int stows)
    {
        string site = WindySite.Write(_folder, local => local.Hour is 6 or 7 || (stows == 2 && local.Hour == 13) ? fileMps : 2, anemometer: "34\nbuzzer = 14");

        Assert.Equal(stows, (int)Json("simulate", site, "--wind", "weather", "--days", "1")["stows"]!);
    }

    [Fact]
    public void A_dead_calm_is_kept_and_the_wind_varies_about_the_files_mean_within_each_hour()
    {
        string site = WindySite.Write(_folder, local => local.DayOfYear == 1 ? 14 : 0);

        Json("simulate", site, "--wind", "weather", "--days", "5", "--trace", _folder.File("trace.csv"));

        double[] windsMps = [.. File.ReadLines(_folder.File("trace.csv")).Skip(1).Select(row => double.Parse(row.Split(',')[5], CultureInfo.InvariantCulture)).Distinct()];
        Assert.Equal(0, windsMps[^1]);
        Assert.True(windsMps.Length > 2);
        Assert.All(windsMps[..^1], mps => Assert.InRange(mps, 0.75 * 14, 1.2 * 14));
    }

    [SkippableFact, Needs(Needs.Shared)]
    public void The_plan_is_within_half_a_point_of_a_simulated_year_at_a_windy_coast()
    {
        string rack = File.ReadAllText(Repository.File("firmware/site.toml"));
        string weather = Repository.Shared("weather/sand_point_tmy3.csv");
        string site = _folder.Write("site.toml", $"[climate]\nweather_file = '{weather}'\n{rack[rack.IndexOf("[array]", StringComparison.Ordinal)..]}");

        JsonNode simulated = Json("simulate", site, "--wind", "weather");

        Assert.Equal((double)Json("plan", site)["wind"]!["gain_pct"]!, (double)simulated["gain_pct"]!, 0.5);
        Assert.True((int)simulated["stows"]! > 100);
    }

    [Fact]
    public void A_run_that_blows_only_some_of_the_files_years_says_so()
    {
        string site = WindySite.Write(_folder, WindySite.Breeze, years: 2);

        // 2028 is a leap year.
        Assert.Matches("wind from 2 years.*--days 731", Tiltctl.Run("simulate", site, "--wind", "weather", "--days", "1").Error);
        Assert.DoesNotContain("years", Tiltctl.Run("simulate", WindySite.Write(_folder, WindySite.Breeze), "--wind", "weather", "--days", "1").Error);
    }

    [Fact]
    public void A_site_without_wind_data_is_refused()
    {
        var monthly = Tiltctl.Run("simulate", Repository.File("tests/Released/isfahan.toml"), "--wind", "weather");
        var still = Tiltctl.Run("simulate", WindySite.Write(_folder, _ => 0), "--wind", "weather");

        Assert.Equal((2, 2), (monthly.Status, still.Status));
        Assert.Contains("no weather file", monthly.Error);
        Assert.Contains("weather.csv has no hourly wind", still.Error);
    }
}
