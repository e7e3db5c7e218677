namespace TiltController.Simulator;

/// <summary>Lengths of time in microseconds, by which the judge counts.</summary>
internal static class Durations
{
    public const long Second = TimeSpan.MicrosecondsPerSecond;
    public const long Minute = TimeSpan.MicrosecondsPerMinute;
    public const long Hour = TimeSpan.MicrosecondsPerHour;
    public const long Day = TimeSpan.MicrosecondsPerDay;

    /// <summary>A time that is never reached, and to which a wait can still be added.</summary>
    public const long Never = long.MaxValue / 2;
}
