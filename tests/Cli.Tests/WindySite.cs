using System.Globalization;
using System.Text;
using TiltController.Solar;

namespace TiltController.Cli.Tests;

/// <summary>The reference rack under an invented clear year at 35° N, 105° W, in the zone of UTC-7.</summary>
internal static class WindySite
{
    /// <summary>A breeze from 14:00 to 16:00 on every tenth day, and no wind at all between.</summary>
    public static double Breeze(DateTime local) => local.DayOfYear % 10 == 0 && local.Hour is 14 or 15 ? 10 : 0;

    /// <returns>The site file's path.</returns>
    public static string Write(TempFolder folder, Func<DateTime, double> windMps, string anemometer = "34", int years = 1)
    {
        var text = new StringBuilder("Source,Latitude,Longitude,Time Zone\nInvented,35,-105,-7\nYear,Month,Day,Hour,Minute,GHI,DNI,DHI,Wind Speed\n");
        for (var local = new DateTime(2021, 1, 1, 0, 30, 0); local.Year < 2021 + years; local = local.AddHours(1))
        {
            double up = Math.Max(0, SunPosition.At(local.AddHours(7), 35, -105).Up);
            double dni = 900 * Math.Sqrt(up);
            text.Append(CultureInfo.InvariantCulture, $"{local:yyyy,M,d,H,m},{(100 + dni) * up:0},{dni:0},{100 * up:0},{windMps(local)}\n");
        }

        folder.Write("weather.csv", text.ToString());
        string reference = File.ReadAllText(Repository.File("tests/Released/isfahan.toml"));
        string rack = reference[reference.IndexOf("[array]", StringComparison.Ordinal)..].Replace("anemometer = 34", $"anemometer = {anemometer}");
        return folder.Write("site.toml", $"[climate]\nweather_file = 'weather.csv'\n{rack}");
    }
}
