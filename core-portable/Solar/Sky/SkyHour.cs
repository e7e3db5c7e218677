namespace TiltController.Solar;

/// <summary>A spell of steady sun and sky, which every kind of climate is turned into. Irradiance is in W/m².</summary>
/// <param name="Up">The cosine of the sun's zenith angle.</param>
/// <param name="Equatorward">The level part of the unit vector to the sun, toward the equator.</param>
/// <param name="ExtraWM2">Normal irradiance above the atmosphere.</param>
internal readonly record struct SkyHour(int Day, double Hours, double Up, double Equatorward, double ExtraWM2, double Ghi, double Dni, double Dhi)
{
    // Below 3° of elevation, dividing by cos z would turn small errors into a fierce beam.
    private const double LowestBeamUp = 0.052336;

    /// <summary>The level part of the unit vector to the sun, toward the west.</summary>
    public double West { get; init; }

    /// <summary>In a measured climate, the index of the sample that this came from.</summary>
    public int Sample { get; init; }

    /// <summary>When the spell begins, in hours from midnight. A measured spell has this only in <see cref="HourlyLight"/>.</summary>
    public float StartHour { get; init; }

    public float EndHour { get; init; }

    /// <param name="wholeDays">Whether a synthetic morning must be told from its afternoon.</param>
    public static SkyHour[] Of(PlanRequest request, bool wholeDays) => request.Climate is MeasuredClimate measured
        ? Measured(measured.AsArray(), request.LatitudeDeg, request.LongitudeDeg)
        : new SyntheticSky(request, wholeDays).Hours();

    /// <summary>Fills in whichever components are NaN: by GHI = DHI + DNI cos z if two are known, otherwise by Erbs.</summary>
    public static SkyHour Complete(int day, double hours, double up, double equatorward, double extraWM2, double ghi, double dni, double dhi)
    {
        double sunUp = Math.Max(up, 0);
        if (double.IsNaN(ghi))
        {
            dni = double.IsNaN(dni) ? 0 : dni;
            dhi = double.IsNaN(dhi) ? 0 : dhi;
            ghi = dhi + (dni * sunUp);
        }
        else if (double.IsNaN(dni))
        {
            if (double.IsNaN(dhi))
            {
                dhi = ghi * DiffuseFraction.ErbsHourly(ghi / (extraWM2 * Math.Max(up, 0.065)));
            }

            dni = up < LowestBeamUp ? 0 : Math.Clamp((ghi - dhi) / up, 0, extraWM2);
            dhi = ghi - (dni * sunUp);
        }
        else if (double.IsNaN(dhi))
        {
            dhi = ghi - (dni * sunUp);
        }

        return new SkyHour(day, hours, up, equatorward, extraWM2, Math.Max(ghi, 0), Math.Max(dni, 0), Math.Max(dhi, 0));
    }

    private static SkyHour[] Measured(IrradianceSample[] samples, double latitudeDeg, double longitudeDeg)
    {
        int lit = 0;
        foreach (IrradianceSample row in samples)
        {
            lit += IsLit(row) ? 1 : 0;
        }

        var hours = new SkyHour[lit];
        int count = 0;
        for (int i = 0; i < samples.Length; i++)
        {
            IrradianceSample row = samples[i];
            if (IsLit(row))
            {
                var sun = SunPosition.At(row.Utc, latitudeDeg, longitudeDeg);
                double equatorward = Sun.Hemisphere(latitudeDeg) * sun.South;
                SkyHour hour = Complete(row.Day, row.Hours, sun.Up, equatorward, Sun.ExtraterrestrialWM2(row.Day), row.Ghi, row.Dni, row.Dhi);
                hours[count++] = hour with { West = sun.West, Sample = i };
            }
        }

        return hours;
    }

    private static bool IsLit(in IrradianceSample row) => row.Ghi > 0 || row.Dni > 0 || row.Dhi > 0;
}
