using TiltController.Solar;
using static TiltController.Weather.Tests.MadeYear;

namespace TiltController.Weather.Tests;

public class HourlyFormatTests
{
    private static readonly MadeYear Golden = new();

    private static readonly Dictionary<string, (string Format, Func<MadeYear, string> Write)> Writers = new()
    {
        ["epw"] = ("EPW", year => year.Epw()),
        ["epw, half-hourly"] = ("EPW", year => year.Epw(2)),
        ["epw, half-hourly from minute 0"] = ("EPW", year => year.Epw(2).Replace(",30,?", ",0,?").Replace(",60,?", ",30,?")),
        ["tmy3"] = ("TMY3", year => year.Tmy3()),
        ["sam"] = ("SAM CSV", year => year.Sam()),
        ["nsrdb"] = ("NSRDB CSV", year => year.Nsrdb(year.Zone)),
        ["nsrdb, utc, half-hourly"] = ("NSRDB CSV", year => year.Nsrdb(0, 30)),
        ["pvgis csv"] = ("PVGIS CSV", year => year.PvgisCsv()),
        ["pvgis epw"] = ("PVGIS EPW", year => year.PvgisEpw()),
        ["pvgis json"] = ("PVGIS JSON", year => year.PvgisJson()),
        ["power, utc"] = ("NASA POWER hourly CSV", year => year.PowerHourlyCsv("UTC")),
        ["power, lst"] = ("NASA POWER hourly CSV", year => year.PowerHourlyCsv("LST")),
        ["power, megajoules"] = ("NASA POWER hourly CSV", year => year.PowerHourlyCsv("LST", "MJ/hr", 0.0036)),
        ["power json, utc"] = ("NASA POWER hourly JSON", year => year.PowerHourlyJson("UTC")),
        ["power json, lst"] = ("NASA POWER hourly JSON", year => year.PowerHourlyJson("LST")),
        ["nsrdb, a comma in the city"] = ("NSRDB CSV", year => year.Nsrdb(0).Replace("NSRDB,1,", "NSRDB,Town, County,")),
        ["stamps with minutes"] = ("SAM CSV", year => $"Lat,Lon,tz\n{year.Latitude},{year.Longitude},{year.Zone}\nDate,GHI\n"
            + year.Rows(year.Zone, 60, 30, (t, g, _, _) => $"{t:yyyy-MM-dd HH}:30,{g}")),
        ["open-meteo"] = ("Open-Meteo CSV", year => year.OpenMeteo("shortwave_radiation (W/m²),direct_radiation (W/m²)", (g, _, d) => $"{g},{g - d}")
            + "\ntime,shortwave_radiation_sum (MJ/m²)\n2019-06-01,25\n"),
        ["open-meteo, instants"] = ("Open-Meteo CSV", year => year.OpenMeteo("shortwave_radiation_instant (W/m²)", (g, _, _) => $"{g}", 0)),
        ["open-meteo json"] = ("Open-Meteo JSON", year => year.OpenMeteoJson()),
        ["pvwatts"] = ("PVWatts CSV", year => (year with { Year = 2019 }).PvWatts($"Latitude (DD),{year.Latitude}\nLongitude (DD),{year.Longitude}")),
        ["pvwatts, degrees west"] = ("PVWatts CSV", year => (year with { Year = 2019 }).PvWatts($"Lat (deg N):,{year.Latitude}\nLong (deg W):,{-year.Longitude}")),
        ["cams"] = ("CAMS CSV", year => year.Cams(60)),
        ["cams, quarter hours"] = ("CAMS CSV", year => year.Cams(15)),
        ["solargis"] = ("Solargis CSV", year => year.Solargis()),
        ["solargis, typical year"] = ("Solargis CSV", year => (year with { Year = 2019 }).Solargis(isTypicalYear: true)),
        ["pvgis series"] = ("PVGIS series CSV", year => year.PvgisSeries()),
        ["pvgis series json"] = ("PVGIS series JSON", year => year.PvgisSeriesJson()),
        ["pvsyst"] = ("plain CSV", year => $"#Latitude;{year.Latitude}\n#Longitude;{year.Longitude}\n#Time Zone;{year.Zone}\nYear;Month;Day;Hour;Minute;GHI\n;;;;;MJ/m2\n"
            + year.Rows(year.Zone, 60, 30, (t, g, _, _) => $"{t:yyyy;M;d;H};30;{g * 0.0036:0.0000}")),
        ["pvsyst, hours from 1"] = ("plain CSV", year => $"#Latitude,{year.Latitude}\n#Longitude,{year.Longitude}\n#Time Zone,{year.Zone}\nYear,Month,Day,Hour,Minute,GHI\n"
            + year.Rows(year.Zone, 60, 30, (t, g, _, _) => $"{t:yyyy,M,d},{t.Hour + 1},30,{g}")),
        ["hours from 1, with decimals"] = ("SAM CSV", year => $"Lat,Lon,tz\n{year.Latitude},{year.Longitude},{year.Zone}\nYear,Month,Day,Hour,Minute,GHI\n"
            + year.Rows(year.Zone, 60, 30, (t, g, _, _) => $"{t:yyyy,M,d},{t.Hour + 1}.0,30.0,{g}")),
    };

    public static TheoryData<string> Kinds => [.. Writers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_format_puts_the_sun_at_the_instant_of_its_irradiance(string kind)
    {
        foreach (MadeYear year in LongMode.Some([new MadeYear(-43.5, 172.6, 12, Year: 2020)], more: [Golden]))
        {
            WeatherFile file = Read(Writers[kind].Write(year));

            Assert.Equal((Writers[kind].Format, year.Latitude, year.Longitude), (file.Format, file.LatitudeDeg!.Value, file.LongitudeDeg!.Value));
            Assert.Empty(file.Notes);
            AssertIsYear(year, file, 0.01);
        }
    }

    [Fact]
    public void Rows_in_utc_count_towards_the_local_day()
    {
        IrradianceSample first = Samples(Read(Golden.Nsrdb(0)))[0];

        Assert.Equal((new DateTime(2019, 1, 1), 365), (first.Utc, first.Day));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Pvgis_without_a_time_offset_has_it_found_from_the_data(bool epw)
    {
        WeatherFile file = Read(epw ? Golden.PvgisEpw(statesOffset: false) : Golden.PvgisCsv(statesOffset: false));

        Assert.InRange(Samples(file)[0].Utc.TimeOfDay.TotalMinutes, 11, 13);
        Assert.Contains("no irradiance time offset", Assert.Single(file.Notes));
    }

    [Fact]
    public void Several_years_are_averaged_and_leap_days_dropped()
    {
        WeatherFile file = Read((Golden with { Years = 3 }).PowerHourlyCsv("UTC"));

        Assert.Equal(3 * 8760, Samples(file).Count);
        Assert.All(Samples(file), sample => Assert.Equal(1.0 / 3, sample.Hours));
        Assert.Empty(file.Notes);
    }

    [Fact]
    public void Years_joined_end_to_end_with_their_headers_are_read_as_one_file()
    {
        WeatherFile file = Read(Golden.Nsrdb(-7) + (Golden with { Year = 2018 }).Nsrdb(-7));

        Assert.Equal(2 * 8760, Samples(file).Count);
        AssertIsYear(Golden, file, 0);
    }

    [Theory]
    [InlineData("-9900")]
    [InlineData("9999")]
    [InlineData("")]
    [InlineData("NaN")]
    public void Missing_values_are_filled_from_nearby_days_and_reported(string code)
    {
        string text = Edit(Golden.Tmy3(), (line, _) => line.StartsWith("06/1", StringComparison.Ordinal) ? $"{line[..17]}{code},1,{code},{code}" : line);

        WeatherFile file = Read(text);

        // Ten days of 14 to 15 hours.
        Assert.Matches("gaps of 14[0-9] daylight hours", Assert.Single(file.Notes));
        Assert.Contains("June", file.Notes[0]);
        Assert.Equal(1, GhiKwhM2(file) / GhiKwhM2(Read(Golden.Tmy3())), 0.003);
        AssertIsYear(Golden, file, 0, onlyLit: true);
    }

    [Fact]
    public void A_gap_in_one_year_takes_the_other_years_value()
    {
        string text = Edit((Golden with { Year = 2018, Years = 2 }).PowerHourlyCsv("LST"), (line, _) => line.StartsWith("2018,7,", StringComparison.Ordinal) ? null : line);

        WeatherFile file = Read(text);

        Assert.Equal(GhiKwhM2(Read(Golden.PowerHourlyCsv("LST"))), GhiKwhM2(file), 1e-6);
        Assert.Contains("744 hours", Assert.Single(file.Notes));
    }

    [Theory]
    [InlineData("none", null)]
    [InlineData("2019,1,2,", "24 hours are missing")]
    public void A_year_and_a_month_lacks_only_the_hours_between_its_ends(string dropped, string? expected)
    {
        string text = Edit((Golden with { Year = 2018, Years = 2 }).PowerHourlyCsv("LST"), (line, _) => IsKept(line) ? line : null);

        WeatherFile file = Read(text);

        Assert.Equal(expected is null ? 0 : 1, file.Notes.Count);
        Assert.Contains(expected ?? "", string.Concat(file.Notes));
        AssertIsYear(Golden, file, 0);

        bool IsKept(string line) => line.Split(',') is not ["2019", not "1", ..] && !line.StartsWith(dropped, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_without_its_night_rows_is_whole()
    {
        WeatherFile file = Read(Edit(Golden.Tmy3(), (line, _) => line.EndsWith(",0,1,0,0", StringComparison.Ordinal) ? null : line));

        Assert.Equal(1, GhiKwhM2(file) / GhiKwhM2(Read(Golden.Tmy3())), 0.0005);
        Assert.Equal(8760, Samples(file).Sum(sample => sample.Hours), 1e-6);
    }

    [Theory]
    [InlineData("06/21/2019,12:00,2500,1,800,100", "above 1800 W/m² (1, the first on line 4118)")]
    [InlineData("06/21/2019,12:00,900,1,-9900,100", "missing from 1 of the daylight rows")]
    [InlineData("06/21/2019,12:00,900,1,800,100\n06/21/2019,12:00,900,1,800,100", "repeat the date and time")]
    public void One_odd_row_is_reported_and_the_year_stays_whole(string row, string expected)
    {
        WeatherFile file = Read(Edit(Golden.Tmy3(), (line, _) => line.StartsWith(row[..16], StringComparison.Ordinal) ? row : line));

        Assert.Contains(expected, file.Notes[0]);
        Assert.Equal(8760, Samples(file).Sum(sample => sample.Hours), 1e-6);
    }

    [Fact]
    public void A_column_of_zeros_is_a_component_that_the_file_lacks()
    {
        WeatherFile file = Read(Edit(Golden.Tmy3(), (line, index) => index < 2 ? line : string.Join(',', line.Split(',')[..4]) + ",0,0"));

        Assert.All(Samples(file), sample => Assert.True(double.IsNaN(sample.Dni) && double.IsNaN(sample.Dhi)));
    }

    [Theory]
    [InlineData("07/", "less than half of July")]
    [InlineData("0", "less than half of January, February")]
    public void Too_little_of_the_year_is_refused(string dropped, string expected) =>
        Assert.Contains(expected, Refusal(Edit(Golden.Tmy3(), (line, _) => line.StartsWith(dropped, StringComparison.Ordinal) ? null : line)));

    [Theory]
    [InlineData(",-7.0,", ",-6.0,", "read 1 h later")]
    [InlineData(",-7.0,", ",0.0,", "time zone or the longitude")]
    [InlineData(",-7.0,", ",-8.5,", "read 1.5 h earlier")]
    public void A_wrong_time_zone_is_reported_and_corrected(string right, string wrong, string expected)
    {
        WeatherFile file = Read(Golden.Tmy3().Replace(right, wrong));

        Assert.Contains(expected, Assert.Single(file.Notes));
        AssertIsYear(Golden, file, 0);
    }

    [Fact]
    public void A_disagreement_of_half_an_hour_is_reported_but_the_header_is_believed()
    {
        WeatherFile file = Read(Golden.Tmy3().Replace(",-7.0,", ",-7.5,"));

        Assert.Contains("read as stamped", Assert.Single(file.Notes));
        Assert.Equal(
            ((MeasuredClimate)Read(Golden.Tmy3()).Climate).Samples[12].Utc.AddMinutes(30), ((MeasuredClimate)file.Climate).Samples[12].Utc);
    }

    [Fact]
    public void A_longitude_of_the_wrong_sign_is_named() =>
        Assert.Contains("longitude has the wrong sign", Assert.Single(Read(Golden.Tmy3().Replace(",-105,", ",105,")).Notes));

    [Fact]
    public void A_latitude_of_the_wrong_sign_is_refused() =>
        Assert.Contains("other hemisphere", Refusal(Golden.Tmy3().Replace(",40,-105", ",-40,-105")));

    [Fact]
    public void Light_at_night_is_reported()
    {
        string text = Edit(Golden.Tmy3(), (line, _) => line.Replace(",0,1,0,0", ",20,1,0,20"));

        Assert.Contains("falls at night", Assert.Single(Read(text).Notes));
    }

    [Theory]
    [InlineData(78.2, 15.6, 1)]
    [InlineData(-77.8, 166.7, 12)]
    [InlineData(-90, 0, 0)]
    [InlineData(0, -179.9, 12)]
    public void Polar_days_and_the_date_line_raise_no_false_alarm(double latitude, double longitude, int zone) =>
        Assert.Empty(Read(new MadeYear(latitude, longitude, zone).Epw()).Notes);

    [Theory]
    [InlineData(3.6, "--ghi-unit kJ/m2")]
    [InlineData(0.001, "--ghi-unit kW/m2")]
    public void Irradiance_in_the_wrong_unit_is_refused(double scale, string expected) =>
        Assert.Contains(expected, Refusal(Golden.PowerHourlyCsv("UTC", scale: scale)));

    [Theory]
    [InlineData("01/05/2019,03:00,about 3,1,0,0", "GHI is \"about 3\"")]
    [InlineData("02/30/2019,03:00,0,1,0,0", "no day 30 in month 2")]
    [InlineData("01/05/2019,25:00,0,1,0,0", "not a time of day")]
    [InlineData("01/05/2019,03:00,0,5,1,0,0", "decimal commas")]
    [InlineData("01/05/2019,03:00,0,\"1,0,0", "never closed")]
    [InlineData("see the note,\u001b[31m", "expected a date")]
    public void A_bad_row_is_refused_by_its_line(string row, string expected)
    {
        string message = Refusal(Edit(Golden.Tmy3(), (line, index) => index == 100 ? row : line));

        Assert.Contains("line 101:", message);
        Assert.Contains(expected, message);
        Assert.DoesNotContain('\u001b', message);
    }

    [Theory]
    [InlineData(40.5, -104.0, null)]
    [InlineData(42.5, null, null)]
    [InlineData(null, null, null)]
    [InlineData(43.0, null, "334 km")]
    [InlineData(-40.0, -105.0, "sign of the latitude")]
    [InlineData(40.0, 105.0, "sign of the longitude")]
    public void A_file_far_from_the_site_is_refused(double? latitude, double? longitude, string? expected)
    {
        var file = new WeatherFile("golden.epw", "EPW", new LatitudeClimate(), 40, -105, []);

        Exception? error = Record.Exception(() => file.CheckNear(latitude, longitude));

        Assert.Equal(expected is null, error is null);
        Assert.Contains(expected ?? "", error?.Message ?? "");
    }
}
