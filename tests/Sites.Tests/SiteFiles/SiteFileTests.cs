using System.Text;
using CsCheck;
using TiltController.Control;
using TiltController.Sites.Design;
using TiltController.Sites.Settings;
using TiltController.Solar;
using static TiltController.Sites.Tests.SiteText;

namespace TiltController.Sites.Tests;

public class SiteFileTests
{
    private const string Zurich = "name = \"Zürich\"\nlatitude = 47.4 # 47° 24'\n[rack]\nmin_tilt_deg = 10\n";

    [Fact]
    public void A_short_file_has_the_default_drive_and_no_anemometer()
    {
        var site = Parse("name = \"Home\"\nlatitude = -45");

        Assert.Equal(("Home", -45, Mode.Monthly), (site.Name, site.Planning.LatitudeDeg, site.Schedule.Mode));
        Assert.IsType<LatitudeClimate>(site.Planning.Climate);
        Assert.Equal((500, 2000), (site.Drive.StepsPerMm, site.Drive.TopStepsPerS));
        Assert.Equal((PinPlan.NotFitted, 35, 4), (site.Pins.Anemometer, site.Pins.Alarm, site.Pins.Heartbeat));
        Assert.False(site.RackIsMeasured);
    }

    [Theory]
    [InlineData("LATITUDE = 10\n[Schedule]\nMode = \"Half-Yearly\"\nmove_hour = 4.0")]
    [InlineData("latitude = 1e1\nschedule = { mode = 'half-yearly', move_hour = 4 }")]
    [InlineData("\uFEFF\t\"latitude\" = +10.0\r\n\r\nschedule.mode = \"half-yearly\"\r\nschedule.move_hour = 4")]
    public void Other_spellings_mean_the_same(string text)
    {
        var site = Parse(text);

        Assert.Equal((10, Mode.HalfYearly, 4), (site.Planning.LatitudeDeg, site.Schedule.Mode, site.Schedule.MoveHour));
    }

    [Theory]
    [InlineData("lattitude = 3", 2, "Did you mean latitude?")]
    [InlineData("[rack]\nstroke = 500", 3, "unknown key rack.stroke. Did you mean stroke_mm?")]
    [InlineData("min_tilt_deg = 5", 2, "Put min_tilt_deg under [rack]")]
    [InlineData("[pins]\nlongitude = 5", 3, "Put longitude at the top")]
    [InlineData("[motor]\ncolour = 1", 3, "The tables are [climate], ")]
    [InlineData("[wind]\ncolour = 1", 3, "[wind] takes mps_per_hz, ")]
    [InlineData("[rakc]", 2, "The tables are [climate], ")]
    [InlineData("rack = 5", 2, "rack is a table")]
    [InlineData("[[rack]]\nstroke_mm = 500", 2, "single brackets")]
    [InlineData("latitude = 11", 2, "already set")]
    [InlineData("Latitude = 11", 2, "already set")]
    [InlineData("longitude = \"8.5\"", 2, "Remove the quotes")]
    [InlineData("longitude = 200", 2, "longitude must be a number from -180 to 180, not 200")]
    [InlineData("longitude = nan", 2, "from -180 to 180")]
    [InlineData("longitude = 2020-01-01", 2, "not a date")]
    [InlineData("longitude = 8,5", 2, "cannot hold a comma")]
    [InlineData("longitude = 8.5°E", 2, "the number alone")]
    [InlineData("longitude = −8.5", 2, "minus sign")]
    [InlineData("longitude =\u00A08.5", 2, "U+00A0")]
    [InlineData("name = “Home”", 2, "curly quotes")]
    [InlineData("name = Home", 2, "needs quotes")]
    [InlineData("name = 12", 2, "text in quotes")]
    [InlineData("; a note", 2, "starts with #")]
    [InlineData("```", 2, "Markdown")]
    [InlineData("drive.has_brake = True", 2, "lower case")]
    [InlineData("drive.microsteps = 2.5", 2, "a whole number from 1 to 256")]
    [InlineData("drive.verify_days = 91", 2, "from 1 to 90")]
    [InlineData("drive.lead_mm = 20", 2, "screw_diameter_mm")]
    [InlineData("pins.step = \"none\"", 2, "pins.step must be a whole number")]
    [InlineData("pins.alarm = -1", 2, "or \"none\"")]
    [InlineData("schedule.mode = \"hourly\"", 2, "one of \"daily\", ")]
    [InlineData("schedule.snow_months = [0]", 2, "from 1 to 12")]
    [InlineData("rack.max_tilt_deg = 40\nschedule.snow_months = [1]", 3, "snow_tilt_deg")]
    [InlineData("rack.min_tilt_deg = 0\nrack.max_tilt_deg = 5\nschedule.min_from_flat_deg = 9", 4, "min_from_flat_deg")]
    [InlineData("rack.min_tilt_deg = 60\nrack.max_tilt_deg = 10", 2, "is above rack.max_tilt_deg")]
    [InlineData("rack.stroke_mm = 500", 2, "Add base_pin_x_mm, ")]
    [InlineData("rack.stroke_mm = 0.5", 2, "millimetres")]
    [InlineData("rack.stroke_mm = 20 in", 2, "in quotes: \"20 in\"")]
    [InlineData("rack.stroke_mm = '20 mph'", 2, "one of these units: mm, cm, m, in, ft.")]
    [InlineData("rack.stroke_mm = '1,5 m'", 2, "a point for decimals")]
    [InlineData("rack.stroke_mm = '1 m 8 in'", 2, "write one number")]
    [InlineData("rack.stroke_mm = '0.5 in'", 2, "not \"0.5 in\". That is 12.7 in the key's own unit")]
    [InlineData("rack.min_tilt_deg = '5 m'", 2, "must be a number")]
    [InlineData("wind.release_mps = 11", 2, "below wind.stow_mps")]
    [InlineData("climate.albedo = 20", 2, "Write 20% as 0.2")]
    [InlineData("climate.weather_file = \"C:\\data\\x.epw\"", 2, "backslash")]
    [InlineData("climate.weather_file = \"data\\new.epw\"", 2, "backslash")]
    [InlineData("climate.weather_file = \"absent.epw\"", 2, "there is no file absent.epw")]
    [InlineData("climate.monthly_ghi_kwh_m2_day = [5, 5]", 2, "not a list of 2")]
    [InlineData("climate.monthly_ghi_kwh_m2_day = [5,1; 5,2]", 2, "semicolon")]
    [InlineData("climate.monthly_ghi_kwh_m2_day = [5,1, 5,1, 5,1, 5,1, 5,1, 5,1, 5,1, 5,1, 5,1, 5,1, 5,1, 5,1]", 2, "decimal comma")]
    [InlineData("climate.monthly_ghi_kwh_m2_day = [18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18]", 2, "MJ")]
    [InlineData("climate.weather_file = 'x'\nclimate.monthly_ghi_kwh_m2_day = [5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]", 3, "Keep one")]
    public void A_mistake_is_refused_with_its_line_and_remedy(string mistake, int line, string remedy)
    {
        string message = Refusal(() => Parse("latitude = 10\n" + mistake + "\n"));

        Assert.StartsWith($"site.toml, line {line}: ", message);
        Assert.Contains(remedy, message);
    }

    [Theory]
    [InlineData("rack.stroke_mm", "20 in", 508)]
    [InlineData("rack.stroke_mm", "20\"", 508)]
    [InlineData("rack.base_pin_y_mm", " -0.6M ", -600)]
    [InlineData("array.chord_m", "6\u00A0feet", 1.8288)]
    [InlineData("array.row_pitch_m", "450 cm", 4.5)]
    [InlineData("array.area_m2", "100 ft²", 9.290304)]
    [InlineData("array.mass_kg", "100 lb", 45.359237)]
    [InlineData("array.snow_load_kn_m2", "30 psf", 1.436408)]
    [InlineData("drive.speed_mm_s", "0.1 in/s", 2.54)]
    [InlineData("drive.static_rating_n", "1000 lbf", 4448.221615)]
    [InlineData("drive.static_rating_n", "20 kN", 20_000)]
    [InlineData("wind.stow_mps", "25 mph", 11.176)]
    [InlineData("wind.park_stow_mps", "54 km/h", 15)]
    [InlineData("wind.survival_mps", "90 kn", 46.3)]
    [InlineData("wind.mps_per_hz", "2.25 mph", 1.00584)]
    public void A_figure_may_be_written_with_its_unit(string key, string text, double expected) =>
        Assert.Equal(expected, new SiteValues("site.toml", TomlText.Read($"{key} = '{text}'", "site.toml")).Number(SiteKeys.Find(key)!), 1e-6);

    [Fact]
    public void Several_mistakes_are_reported_at_once()
    {
        Assert.Matches("^site.toml, line 1: .*\nsite.toml, line 3: .*$", Refusal(() => Parse("latitude = 91\n\nnmae = 'x'")));
    }

    [Fact]
    public void A_file_without_a_position_is_refused()
    {
        Assert.StartsWith("site.toml: latitude is missing", Refusal(() => Parse("")));
    }

    [Theory]
    [InlineData("wind.stow_mps = 8", "never stows")]
    [InlineData("schedule.snow_tilt_deg = 50", "does nothing")]
    public void A_key_that_has_no_effect_is_warned_of(string line, string warning)
    {
        Assert.Contains(warning, Assert.Single(Parse("latitude = 10\n" + line).Warnings));
    }

    [Fact]
    public void A_lower_stow_speed_lowers_the_release_speed_with_it()
    {
        Assert.Equal(4.5, With("wind.stow_mps = 5.5").Wind.ReleaseMps);
        Assert.Equal(9, With("wind.stow_mps = 15").Wind.ReleaseMps);
    }

    [Theory]
    [InlineData("utf-8", "\n", 0)]
    [InlineData("utf-16", "\r\n", 0)]
    [InlineData("utf-16BE", "\r", 0)]
    [InlineData("latin1", "\r\n", 1)]
    public void A_file_reads_the_same_however_it_was_saved_and_a_guessed_encoding_is_said(string name, string newline, int warnings)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.File("site.toml"), Zurich.Replace("\n", newline), Encoding.GetEncoding(name));

        var site = SiteFile.Load(folder.File("site.toml"));

        Assert.Equal(("Zürich", 47.4, 10), (site.Name, site.Planning.LatitudeDeg, site.Planning.MinTiltDeg));
        Assert.Equal(warnings, site.Warnings.Count(warning => warning.Contains("UTF-8")));
    }

    [Fact]
    public void The_weather_file_is_found_beside_the_site_file_and_counts_as_an_input()
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder.File("data"));
        string months = folder.Write("data/months.csv", string.Concat(Enumerable.Range(1, 12).Select(month => $"{month},4.5\n")));
        string path = folder.Write("site.toml", "latitude = 1\nclimate.weather_file = 'data\\months.csv'");

        var site = SiteFile.Load(path);

        Assert.Equal(Enumerable.Repeat(4.5, 12), Assert.IsType<MonthlyClimate>(site.Planning.Climate).GhiKwhM2Day);
        Assert.Equal([path, Path.GetFullPath(months)], site.InputFiles.Select(Path.GetFullPath));
    }

    [SkippableFact, Needs(Needs.Shared)]
    public void A_weather_file_supplies_the_position_and_must_agree_with_a_stated_one()
    {
        string line = $"climate.weather_file = '{Repository.Shared("weather/sand_point_tmy3.csv")}'";

        Assert.Equal(55.32, Parse(line).Planning.LatitudeDeg, 0.01);
        Assert.Contains("sign of the latitude", Refusal(() => Parse("latitude = -55.3\n" + line)));
    }

    [Fact]
    public void Options_replace_keys_and_one_climate_replaces_another()
    {
        var overrides = new SiteOverrides()
            .Set("--latitude", "latitude", 1)
            .Set("--max-tilt", "rack.max_tilt_deg", null)
            .Set("--monthly", "climate.monthly_ghi_kwh_m2_day", Enumerable.Repeat(4.5, 12));

        var site = SiteFile.Parse("latitude = 50\nrack.max_tilt_deg = 70\nclimate.weather_file = 'absent'", "site.toml", overrides);

        Assert.Equal((1, 70), (site.Planning.LatitudeDeg, site.Planning.MaxTiltDeg));
        Assert.IsType<MonthlyClimate>(site.Planning.Climate);
    }

    [Fact]
    public void A_bad_option_is_refused_under_its_own_name()
    {
        Assert.StartsWith("--latitude: ", Refusal(() => SiteFile.Load(null, new SiteOverrides().Set("--latitude", "latitude", 91))));
    }

    [Theory]
    [InlineData("[")]
    [InlineData("{a=")]
    public void Endless_nesting_is_refused(string opening)
    {
        Assert.StartsWith("site.toml, line 1: ", Refusal(() => Parse("a = " + string.Concat(Enumerable.Repeat(opening, 20_000)))));
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_but_never_crashes()
    {
        string sound = File.ReadAllText(Repository.File("firmware/site.toml"));
        var damage = Gen.Select(Gen.Int[0, sound.Length - 50], Gen.Int[0, 6], Gen.String[Gen.Char["[]{}=,.\"'\\#\n\r -+_:eT0159x\0é\uD800"], 0, 4]);
        int tries = LongMode.Count(quick: 300, ci: 600, full: 3000);
        int refused = 0;

        damage.Array[1, 4].Sample(
            edits =>
            {
                string text = edits.Aggregate(sound, (each, edit) => each.Remove(edit.Item1, edit.Item2).Insert(edit.Item1, edit.Item3));
                var error = Record.Exception(() => DesignRules.Require(Parse(text)));
                refused += error is null ? 0 : 1;
                Assert.True(error is null || (error is InputException && error.Message.StartsWith("site.toml", StringComparison.Ordinal)), $"{error}");
            },
            seed: "0000SiteFile",
            iter: tries,
            threads: 1);

        Assert.InRange(refused, tries / 10, tries - (tries / 300));
    }
}
