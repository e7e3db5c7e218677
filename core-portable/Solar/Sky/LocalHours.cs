using System.Numerics;

namespace TiltController.Solar;

/// <summary>Places a weather file's samples in the 8760 local hours of the common year, and tells its years apart.</summary>
internal sealed class LocalHours
{
    public const int AYear = 24 * Year.Days;

    private readonly int[] _hourOfYear;
    private readonly byte[] _yearBit;

    // For each hour, a bit for each calendar year that has it. A typical year takes its months from many, but has each hour once.
    private readonly ulong[] _years = new ulong[AYear];

    public LocalHours(IrradianceSample[] samples)
    {
        _hourOfYear = new int[samples.Length];
        _yearBit = new byte[samples.Length];
        long zoneTicks = (long)(ZoneHours(samples) * TimeSpan.TicksPerHour);
        for (int i = 0; i < samples.Length; i++)
        {
            DateTime local = samples[i].Utc.AddTicks(zoneTicks);
            int hour = _hourOfYear[i] = (24 * (samples[i].Day - 1)) + local.Hour;
            _yearBit[i] = (byte)(local.Year % 64);
            _years[hour] |= 1UL << _yearBit[i];
            Years = Math.Max(Years, YearsWith(hour));
        }
    }

    public int Years { get; } = 1;

    public int HourOfYear(int sample) => _hourOfYear[sample];

    public int YearsWith(int hourOfYear) => BitOperations.PopCount(_years[hourOfYear]);

    /// <summary>The first of the years, counted from 0, that a sample stands for. It stands for every <see cref="YearsWith"/>th after that.</summary>
    public int FirstYearOf(int sample) => BitOperations.PopCount(_years[_hourOfYear[sample]] & ((1UL << _yearBit[sample]) - 1));

    /// <summary>The samples fill their local days evenly, so their mean time of day is noon.</summary>
    private static double ZoneHours(IrradianceSample[] samples)
    {
        const double WidestZoneHours = 14;
        double sum = 0, weight = 0;
        foreach (IrradianceSample sample in samples)
        {
            double daysAhead = Math.IEEERemainder(Year.DayOf(sample.Utc) - sample.Day, Year.Days);
            double afterNoonHours = (24 * daysAhead) + sample.Utc.TimeOfDay.TotalHours - 12;

            // A sample that fills a gap keeps the date that it was borrowed from.
            if (Math.Abs(afterNoonHours) <= 12 + WidestZoneHours)
            {
                sum += afterNoonHours * sample.Hours;
                weight += sample.Hours;
            }
        }

        return weight > 0 ? -sum / weight : 0;
    }
}
