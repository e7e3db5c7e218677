namespace TiltController.Solar;

/// <summary>What is known of a site's sunshine. Every kind becomes the same hours of sun and sky.</summary>
public abstract record Climate;

/// <summary>Nothing but the latitude.</summary>
public sealed record LatitudeClimate : Climate;

/// <summary>Twelve monthly means of global horizontal irradiation, in kWh/m² a day, from January.</summary>
public sealed record MonthlyClimate(IReadOnlyList<double> GhiKwhM2Day) : Climate;

/// <summary>Measured or modelled irradiance. The samples' weights add up to one common year.</summary>
public sealed record MeasuredClimate(IReadOnlyList<IrradianceSample> Samples) : Climate
{
    /// <summary>A loop over an array is several times quicker than one over an interface. The weather readers give one.</summary>
    internal IrradianceSample[] AsArray() => Samples as IrradianceSample[] ?? Samples.ToArray();
}

/// <summary>One row of a weather file, in W/m². A component that the file lacks is NaN.</summary>
/// <param name="Utc">The instant at which to place the sun.</param>
/// <param name="Day">The local day that the row counts towards, 1 to 365.</param>
/// <param name="Hours">The row's weight: its length, divided by the number of years that cover its day.</param>
public readonly record struct IrradianceSample(DateTime Utc, int Day, double Hours, double Ghi, double Dni, double Dhi)
{
    /// <summary>The row's mean wind speed as the file gives it, or null if it has none.</summary>
    public double? WindMps { get; init; }
}
