using System.Text.RegularExpressions;
using CsCheck;
using TiltController.Solar;
using static TiltController.Weather.Tests.MadeYear;

namespace TiltController.Weather.Tests;

/// <summary>Weather files as people, spreadsheets and accidents leave them.</summary>
public partial class SavedFormTests
{
    private static readonly MadeYear Golden = new(39.742, -105.179);

    private static readonly string[] Originals = [Golden.Tmy3(), Golden.Epw(), Golden.Nsrdb(0), Golden.PvgisCsv(), Golden.PowerHourlyCsv("UTC")];

    private static readonly WeatherFile[] ReadOriginals = [.. Originals.Select(original => Read(original))];

    private static readonly Dictionary<string, Func<string, string>> Changes = new()
    {
        ["semicolons and decimal commas"] = text => DecimalPoint().Replace(text.Replace(',', ';'), ","),
        ["a title with an open quote"] = text => $"\"Weather\n{text.Replace("\"GOLDEN, NREL\"", "GOLDEN")}",
        ["tabs"] = text => text.Replace(',', '\t'),
        ["every cell quoted"] = text => Edit(text, (line, _) => line.Contains('"') ? line : $"\"{line.Replace(",", "\",\"")}\""),
        ["padded cells and empty columns"] = text => text.Replace(",", " , ").Replace("\n", ",,,\n"),
        ["blank rows"] = text => "\n" + text.Replace("\n", "\n,,\n\n"),
        ["a title and a total"] = text => $"Weather at Ann's 5\" gauge\n{text}Total,,123\n",
        ["upper case"] = text => text.ToUpperInvariant(),
        ["lower case"] = text => text.ToLowerInvariant(),
        ["full-width brackets"] = text => text.Replace('(', '（').Replace(')', '）'),
        ["Excel's separator line"] = text => "sep=;\n" + text.Replace(',', ';'),
    };

    private static readonly Dictionary<string, Func<DateTime, string>> Stamps = new()
    {
        ["no zeros"] = t => $"{t:M/d/yy},{t.Hour + 1}:00:00",
        ["day first"] = t => $"{t:dd.MM.yyyy},{t.Hour + 1}:00",
        ["iso"] = t => $"{t:yyyy-MM-dd} 00:00:00,{t.Hour + 1}:00",
        ["named month"] = t => $"{t:d-MMM-yy},{(t.Hour == 23 ? "1/1/1900 0:00" : $"{t.AddHours(1):h:mm:ss tt}")}",
        ["serial numbers"] = t => $"{t.Date.ToOADate()},{(t.Hour == 23 ? "24:00" : $"{(t.Hour + 1) / 24.0:0.000000}")}",
    };

    public static TheoryData<string> ChangeNames => [.. Changes.Keys];

    public static TheoryData<string> StampNames => [.. Stamps.Keys];

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void A_file_saved_another_way_gives_the_same_year(string change) =>
        Assert.All(Originals, (original, index) => AssertSame(ReadOriginals[index], Read(Changes[change](original))));

    [Theory]
    [MemberData(nameof(StampNames))]
    public void Dates_respelled_by_a_spreadsheet_give_the_same_year(string spelling) => AssertSame(ReadOriginals[0], Read(Golden.Tmy3(Stamps[spelling])));

    [Fact]
    public void Dates_half_converted_by_a_day_first_spreadsheet_are_refused() =>
        Assert.Contains("swapped their days and months", Refusal(Golden.Tmy3(t => (t.Day <= 12 ? $"{t:yyyy-dd-MM}" : $"{t:MM/dd/yyyy}") + $",{t.Hour + 1}:00").Replace("2019-01-01", "01/01/2019")));

    [Theory]
    [InlineData(",", "\"1,013\"", 1013)]
    [InlineData(",", "1.013", 1.013)]
    [InlineData(";", "1.013", 1013)]
    [InlineData(";", "1,013", 1.013)]
    [InlineData(";", "1 013,5", 1013.5)]
    public void A_mark_before_three_digits_is_read_by_the_files_own_habit(string separator, string cell, double expected)
    {
        string text = separator == ";" ? Changes["semicolons and decimal commas"](Originals[3]) : Originals[3];
        text = Edit(text, (line, _) => line.StartsWith("20190621:1900", StringComparison.Ordinal) ? string.Join(separator, line[..13], 2, cell, 0, 0) : line);

        Assert.Equal(expected, Samples(Read(text)).Single(sample => sample.Utc == new DateTime(2019, 6, 21, 19, 12, 0)).Ghi);
    }

    [Theory]
    [InlineData("1,013")]
    [InlineData("1.013")]
    public void In_a_column_of_whole_numbers_either_mark_is_between_thousands(string cell)
    {
        string text = Edit(Golden.Solargis(), (line, _) => line.StartsWith("21.06.2019;12:30", StringComparison.Ordinal) ? $"{line[..17]}{cell};900;150" : line);

        Assert.Equal(1013, Samples(Read(text)).Single(sample => sample.Utc == new DateTime(2019, 6, 21, 19, 30, 0)).Ghi);
    }

    [Fact]
    public void Rows_in_another_order_give_the_same_year()
    {
        string[] lines = Originals[0].TrimEnd().Split('\n');

        WeatherFile sorted = Read(string.Join('\n', lines[..2].Concat(lines[2..].OrderByDescending(line => line[17..]))));

        Assert.Equal(Samples(Read(Originals[0])), Samples(sorted).OrderBy(sample => sample.Utc));
    }

    /// <summary>The long mode tries 22,000 files, and CsCheck_Iter in the environment still more.</summary>
    [Fact]
    public void A_damaged_file_is_refused_with_a_message_or_read_as_a_whole_year()
    {
        string[] splinters = ["", "\"", ",", ";", "\n", "\t", " ", "-", ".", "0", "13", "99999999999", "1e308", "-999", "NaN", "{", "]", "null", "\\ud800", "(", "Jan", "é", "/", ":"];
        string[] small = [.. MonthlyFormatTests.Texts];
        string[] large =
        [
            .. Originals, Golden.PvgisJson(), Golden.PvgisEpw(false), Golden.PowerHourlyJson("LST"), Golden.Sam(), Golden.Epw(2),
            Golden.OpenMeteoJson(), Golden.Solargis(), Golden.Cams(60), Golden.PvgisSeries(), Golden.PvWatts("Lat (deg N):,39.7\nLong (deg W):,105.2"),
        ];
        Gen<(double Where, int Cut, string Insert)[]> damage = Gen.Select(Gen.Double.Unit, Gen.Int[0, 12], Gen.Int[0, splinters.Length - 1].Select(index => splinters[index])).Array[1, 4];
        long rounds = Check.Iter * LongMode.Count(quick: 12, ci: 33, full: 1000) / 100;
        foreach ((string[] texts, long iterations) in new[] { (small, 20 * rounds), (large, 2 * rounds) })
        {
            // A seed fixes only CsCheck's first case, so every case draws from one generator of fixed seed.
            var random = new PCG(1, 2026);
            for (long i = 0; i < iterations; i++)
            {
                string text = texts[i % texts.Length];
                (double Where, int Cut, string Insert)[] edits = damage.Generate(random, null, out _);
                foreach ((double where, int cut, string insert) in edits)
                {
                    // Most damage goes to the header and the first rows, where the decisions are made.
                    int at = (int)(where * (i % 7 == 0 ? text.Length : Math.Min(text.Length, 700)));
                    text = text[..at] + insert + text[Math.Min(text.Length, at + cut)..];
                }

                Exception? error = Record.Exception(() => AssertUsable(Read(text)));
                Assert.True(error is null or InputException, $"Case {i}: {text[..Math.Min(text.Length, 800)]}\n{error}");
            }
        }
    }

    private static void AssertUsable(WeatherFile file)
    {
        if (file.Climate is MeasuredClimate measured)
        {
            Assert.Equal(8760, measured.Samples.Sum(sample => sample.Hours), 1e-6);
            Assert.DoesNotContain(measured.Samples, sample => sample.Day is < 1 or > 365 || sample.Ghi is < 0 or > 1800 || double.IsNaN(sample.Ghi) && double.IsNaN(sample.Dni));
        }
        else
        {
            file.CheckNear(32.64, null);
            Assert.Equal(12, Months(file).Count(value => value is >= 0 and < 14));
        }
    }

    private static void AssertSame(WeatherFile expected, WeatherFile actual)
    {
        Assert.Equal((expected.Format, expected.LatitudeDeg, expected.LongitudeDeg), (actual.Format, actual.LatitudeDeg, actual.LongitudeDeg));
        Assert.True(Samples(expected).SequenceEqual(Samples(actual)), expected.Format);
        Assert.Empty(actual.Notes);
    }

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();
}
