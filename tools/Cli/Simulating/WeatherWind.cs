using TiltController.Simulator;
using TiltController.Sites;
using TiltController.Sites.Worth;
using TiltController.Solar;
using static System.FormattableString;

namespace TiltController.Cli.Simulating;

/// <summary><c>--wind weather</c>: the weather file's wind as scenario events, on a drive that stalls where <c>check</c> says.</summary>
internal sealed class WeatherWind
{
    // Real cups turn in a calm hour too. Still ones would pass for a dead anemometer.
    private const double CalmMps = 0.5;

    // The controller's count of pulses can run a little ahead of the wind.
    private const double NearReleaseShare = 0.95;

    private readonly WindSettings _settings;
    private readonly WindRecord _record;
    private readonly double? _stallMps;

    /// <exception cref="InputException">The site has no wind data.</exception>
    public WeatherWind(Site site, YearPlan year)
    {
        var wind = new WindCost(site, year);
        _settings = site.Wind;
        _stallMps = wind.Sizing?.StallMps;
        _record = wind.Record ?? throw new InputException(site.WeatherPath is null
            ? "--wind weather: the site has no weather file. Set weather_file under [climate] to an hourly file with wind speeds."
            : $"--wind weather: {site.WeatherPath} has no hourly wind speeds. Use a file that has, such as an EPW, TMY3 or PVGIS typical year.");
    }

    /// <summary>Null unless the run is too short to blow every year that the plan averages.</summary>
    public string? Warning(DateOnly start, int days)
    {
        int allDays = start.AddYears(_record.Years).DayNumber - start.DayNumber;
        return _record.Years > 1 && days < allDays
            ? $"the weather file has wind from {_record.Years} years, which the plan averages. This run blows them in turn, and needs --days {allDays} for all of them."
            : null;
    }

    /// <summary>Each event slows the simulator, so a change is left out while it is too light for the controller or the drive to heed.</summary>
    public IEnumerable<ScenarioEvent> Events(DateTime start, int days)
    {
        if (_stallMps is double stallMps)
        {
            yield return ScenarioEvent.Parse(start, Invariant($"stall above {stallMps:0.###}"));
        }

        double heededMps = Math.Min(NearReleaseShare * _settings.ReleaseMps, _stallMps ?? double.PositiveInfinity);
        double blowingMps = double.PositiveInfinity;
        for (DateTime time = start; time < start.AddDays(days); time = time.AddHours(1))
        {
            double mps = Math.Max(CalmMps, _record.Mps((time.Year - start.Year) % _record.Years, Year.DayOf(time), time.Hour));
            if (mps != blowingMps && Math.Max(mps, blowingMps) >= heededMps)
            {
                blowingMps = mps;
                yield return ScenarioEvent.Parse(time, Invariant($"wind {mps}"));
            }
        }
    }
}
