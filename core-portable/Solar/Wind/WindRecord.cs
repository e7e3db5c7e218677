namespace TiltController.Solar;

/// <summary>The wind at the anemometer in each local hour. A file's years are kept apart, because their mean has no storms.</summary>
public sealed class WindRecord
{
    private const double LeastKnownPct = 50;

    private readonly double[] _mps;

    private WindRecord(LocalHours hours, double[] mps, double knownPct) => (Hours, _mps, KnownPct) = (hours, mps, knownPct);

    public int Years => Hours.Years;

    /// <summary>The share of the hours for which the file gives the wind. The others count as calm.</summary>
    public double KnownPct { get; }

    internal LocalHours Hours { get; }

    /// <summary>Null unless the climate has wind for at least half its hours. A column of zeros is no wind.</summary>
    /// <param name="gustFactor">The wind at the anemometer, as a multiple of the file's hourly mean.</param>
    public static WindRecord? Of(Climate climate, double gustFactor)
    {
        IrradianceSample[] samples = climate is MeasuredClimate measured ? measured.AsArray() : [];
        if (!EverBlows(samples))
        {
            return null;
        }

        var hours = new LocalHours(samples);
        double[] mps = new double[hours.Years * LocalHours.AYear];
        int[] counts = new int[mps.Length];
        for (int i = 0; i < samples.Length; i++)
        {
            if (samples[i].WindMps is double meanMps)
            {
                AddToItsYears(i, meanMps);
            }
        }

        int known = 0;
        for (int i = 0; i < mps.Length; i++)
        {
            known += Math.Sign(counts[i]);
            mps[i] = Math.Round(gustFactor * mps[i] / Math.Max(1, counts[i]), 2);
        }

        double knownPct = 100.0 * known / mps.Length;
        return knownPct >= LeastKnownPct ? new WindRecord(hours, mps, knownPct) : null;

        void AddToItsYears(int sample, double meanMps)
        {
            int hour = hours.HourOfYear(sample);
            for (int year = hours.FirstYearOf(sample); year < hours.Years; year += hours.YearsWith(hour))
            {
                mps[(year * LocalHours.AYear) + hour] += meanMps;
                counts[(year * LocalHours.AYear) + hour]++;
            }
        }
    }

    /// <summary>For a year counted from 0, a day from 1 to 365 and an hour from 0 to 23.</summary>
    public double Mps(int year, int day, int hour) => _mps[(year * LocalHours.AYear) + (24 * (day - 1)) + hour];

    /// <summary>Every hour of every year, in order.</summary>
    internal ReadOnlySpan<double> AllMps() => _mps;

    private static bool EverBlows(IrradianceSample[] samples)
    {
        foreach (IrradianceSample sample in samples)
        {
            if (sample.WindMps > 0)
            {
                return true;
            }
        }

        return false;
    }
}
