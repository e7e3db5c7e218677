using System.Runtime.CompilerServices;

namespace TiltController.Solar;

/// <summary>The tilts allowed at some time of year: a range, less a band around flat.</summary>
internal readonly record struct TiltRange(double MinDeg, double MaxDeg, double FromFlatDeg)
{
    public static TiltRange Any => new(-90, 90, 0);

    /// <summary>The device's rule for daily mode: clamp, then leave the band on the same side if that is in range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Nearest(double tiltDeg)
    {
        tiltDeg = tiltDeg < MinDeg ? MinDeg : tiltDeg > MaxDeg ? MaxDeg : tiltDeg;
        if (Math.Abs(tiltDeg) >= FromFlatDeg)
        {
            return tiltDeg;
        }

        double edgeDeg = tiltDeg >= 0 ? FromFlatDeg : -FromFlatDeg;
        return edgeDeg >= MinDeg && edgeDeg <= MaxDeg ? edgeDeg : -edgeDeg;
    }
}

/// <summary>What the rack's range, snow and washing allow on each day.</summary>
internal sealed class TiltLimits
{
    private readonly TiltRange[] _days = new TiltRange[Year.Days];

    public TiltLimits(PlanRequest request)
    {
        double[] monthMinDeg = request.MonthMinTiltDeg();
        for (int day = 1; day <= Year.Days; day++)
        {
            _days[day - 1] = new TiltRange(monthMinDeg[Year.MonthOf(day) - 1], request.MaxTiltDeg, request.MinFromFlatDeg);
        }
    }

    public TiltRange On(int day) => _days[day - 1];

    /// <summary>What is allowed on every one of a run of days.</summary>
    public TiltRange Throughout(int firstDay, int days)
    {
        TiltRange tightest = On(firstDay);
        for (int day = firstDay + 1; day < firstDay + days; day++)
        {
            TiltRange range = On(Year.Wrap(day));
            tightest = range.MinDeg > tightest.MinDeg ? range : tightest;
        }

        return tightest;
    }
}
