using System.Globalization;
using TiltController.Solar;
using static TiltController.Weather.Tests.MadeYear;

namespace TiltController.Weather.Tests;

/// <summary>One true year, written in random layouts, units, separators and clocks, gives the same plan or a refusal, and never another plan.</summary>
public class PropertyTests
{
    private const double WindMps = 4;

    private static readonly MadeYear[] Years = [new(), new(52.1, 5.2, 1), new(-33.9, 151.2, 10), new(28.6, 77.2, 5)];

    /// <summary>What one W/m² is in each unit, and whether that is so for an hour's total.</summary>
    private static readonly (string Name, double PerWM2, bool IsTotal)[] LightUnits =
    [
        ("W/m2", 1, false), ("W m-2", 1, false), ("kW/m²", 0.001, false), ("Ly/day", 2.065, false), ("0.1 W/m^2", 10, false), ("lux", 120, false),
        ("Wh/m2", 1, true), ("kWh/m²", 0.001, true), ("J/cm2", 0.36, true), ("kJ/m2", 3.6, true), ("MJ/m2", 0.0036, true), ("J/m2", 3600, true),
    ];

    private static readonly (string Name, double PerMps)[] WindUnits = [("m/s", 1), ("km/h", 3.6), ("mph", 2.23694), ("kn", 1.94384), ("0.1 m/s", 10), ("ft/s", 3.28084)];

    private static readonly (string Headings, string Format)[] Stamps =
    [
        ("Timestamp", "yyyy-MM-dd HH:mm"), ("Time", "yyyy-MM-ddTHH:mm:sszzz"), ("Date & Time", "M/d/yy h:mm tt"), ("Wann", "dd.MM.yyyy HH:mm"),
        ("Date¦Time", "dd/MM/yyyy¦HH:mm:ss"), ("Year¦Month¦Day¦Hour¦Minute", "yyyy¦%M¦%d¦%H¦%m"), ("datetime", "yyyyMMddHHmm"), ("Date¦Hour", "d-MMM-yy¦HHmm"),
    ];

    [Fact]
    public void A_year_in_any_layout_gives_its_own_plan_or_a_refusal()
    {
        int cases = LongMode.Count(quick: 8, ci: 16, full: 240);
        int planned = 0;
        for (int seed = 0; seed < cases; seed++)
        {
            MadeYear year = Years[seed % Years.Length];
            Written written = Write(year, new Random(seed));
            WeatherFile? file = null;
            Exception? refusal = Record.Exception(() => file = Read(written.Text, written.Hints));
            string about = $"Seed {seed}, {written.Hints}:\n{written.Text[..300]}\n{refusal?.Message ?? file!.Summary}";
            Assert.True(refusal is null || (refusal is InputException && !written.MustBeRead), about);
            if (file is not null && written.PassesForWatts)
            {
                Assert.Contains("W/m² (assumed)", file.Summary);
            }
            else if (file is not null)
            {
                AssertSamePlan(year, written.Truth, file, about);
                planned++;
            }
        }

        Assert.InRange(planned, cases / 3, cases - 1);
    }

    /// <summary>The daylight cannot tell which end of a quarter of an hour a stamp names, and that moves a plan by less than this.</summary>
    private static void AssertSamePlan(MadeYear year, MeasuredClimate truth, WeatherFile file, string about)
    {
        var (expected, actual) = (Fixed(truth, year), Fixed(file.Climate, year));
        Assert.True(Math.Abs(actual.TiltDeg - expected.TiltDeg) < 0.3 && Math.Abs((actual.KwhM2 / expected.KwhM2) - 1) < 0.005, $"{actual} for {expected}. {about}");

        bool isWindRight = Samples(file).Average(sample => sample.WindMps) is { } mean && Math.Abs(mean - WindMps) < 0.01;
        Assert.True(isWindRight || file.Notes.Any(note => note.Contains("--wind-")), about);
    }

    private static (double TiltDeg, double KwhM2) Fixed(Climate climate, MadeYear year)
    {
        var request = new PlanRequest { LatitudeDeg = year.Latitude, LongitudeDeg = year.Longitude, Climate = climate };
        Schedule plan = Planner.Plan(request)[ScheduleMode.Fixed];
        return (plan.TiltDeg[0], plan.KwhM2);
    }

    private static Written Write(MadeYear year, Random random)
    {
        T Any<T>(params T[] items) => items[random.Next(items.Length)];

        var (light, wind, stamp) = (Any(LightUnits), Any(WindUnits), Any(Stamps));
        (int stepMinutes, int zone, char separator) = (Any(60, 60, 60, 30, 15), Any(year.Zone, 0), Any(",;\t|".ToCharArray()));
        double sunMinutes = Any(-0.5, 0, 0.5) * stepMinutes;
        bool hasSummerTime = zone != 0 && year.Latitude > 0 && random.Next(3) == 0;
        (string name, string form) = (Any("GHI", "Globalstrahlung", "Solar Rad", "ghi_avg", "Pyranometer"), Any("{0} ({1})", "{0}[{1}]", "{0} - {1}", "{0} ({1})", "{0}"));
        string[] headings = [stamp.Headings, string.Format(null, form, name, light.Name), string.Format(null, form, Any("Wind Speed", "Avg Wind Speed", "Vent"), wind.Name), "Temp", "POA (W/m2)"];
        int[] order = [0, 1, 2, 3, 4];
        random.Shuffle(order);
        (bool hasCommas, string quote) = (separator != ',' && random.Next(2) == 0, Any("", "", "\""));
        string Line(string[] cells) => quote + string.Join('¦', order.Select(column => cells[column])).Replace("¦", $"{quote}{separator}{quote}") + quote;
        string Number(double value) => value.ToString("0.0#####", CultureInfo.InvariantCulture).Replace('.', hasCommas ? ',' : '.');

        double perWM2 = light.PerWM2 * (light.IsTotal ? stepMinutes / 60.0 : 1);
        var truth = new List<IrradianceSample>();
        string[] rows = year.Rows(zone, stepMinutes, sunMinutes, (t, g, _, _) =>
        {
            truth.Add(new(t.AddMinutes(sunMinutes).AddHours(-zone), t.AddHours(year.Zone - zone).DayOfYear, stepMinutes / 60.0, g, double.NaN, double.NaN));
            int ahead = hasSummerTime && t.DayOfYear is > 89 and < 300 ? 1 : 0;
            var time = new DateTimeOffset(t.AddHours(ahead), TimeSpan.FromHours(zone + ahead));
            string when = string.Join('¦', stamp.Format.Split('¦').Select(format => time.ToString(format, CultureInfo.InvariantCulture)));
            return Line([when, Number(g * perWM2), Number(WindMps * wind.PerMps), Number(-3.5), Number(1.2 * g)]);
        }).Split('\n');
        string text = $"{Any("", "Export of station 7\n\n")}{Line(headings)}\n{string.Join('\n', random.Next(4) == 0 ? rows.Reverse() : rows)}";
        var hints = new WeatherHints(year.Latitude, year.Longitude, Any<double?>(zone, null));
        return new Written(text, hints, new MeasuredClimate(truth), name != "Pyranometer" && form != "{0}" && light.Name != "lux", form == "{0}" && perWM2 is > 0.6 and < 1.4 and not 1);
    }

    /// <param name="MustBeRead">Its headings and units are all known and true.</param>
    /// <param name="PassesForWatts">It states no unit, and no physics tells its own from W/m²: a quarter of an hour's kJ/m² are 0.9 times that.</param>
    private sealed record Written(string Text, WeatherHints Hints, MeasuredClimate Truth, bool MustBeRead, bool PassesForWatts);
}
