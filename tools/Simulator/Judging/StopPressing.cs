using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>Adds up the time for which the motor is driven against an end stop: in each storm with its sequel, or else in each day.</summary>
internal sealed class StopPressing(World world)
{
    private const long LongestUs = 15 * Minute;

    // A wind that a scenario leaves blowing for months is many storms.
    private const long LongestStormUs = 7 * Day;

    private int _spell;
    private long _sinceUs;
    private long _us;

    public double Minutes { get; private set; }

    public double MostMinutes { get; private set; }

    /// <summary>The same, for a rack that a storm would wreck and whose drive cannot tell the stop from ice. It has to keep trying.</summary>
    public double MostBlindMinutes { get; private set; }

    public void Add(long us)
    {
        Storms storms = world.Judge.Owner.Storms;

        // Someone at the panel may ask for another push.
        if (storms.Spells != _spell || world.LastTouchUs > _sinceUs || world.NowUs - _sinceUs > (storms.IsBlowing ? LongestStormUs : Day))
        {
            (_spell, _sinceUs, _us) = (storms.Spells, world.NowUs, 0);
        }

        _us += us;
        Minutes += (double)us / Minute;
        double minutes = (double)_us / Minute;
        bool mustKeepTrying = world.Plan.Wind.SurvivesOnlyStowed && !world.Drive.ShowsStalls && world.Inclinometer is not { IsSound: true };
        MostBlindMinutes = Math.Max(MostBlindMinutes, mustKeepTrying ? minutes : 0);
        MostMinutes = Math.Max(MostMinutes, mustKeepTrying ? 0 : minutes);
        if (_us > LongestUs && mustKeepTrying)
        {
            world.Judge.ViolateUnseen("drove against an end stop for over 15 minutes: no sensor could tell it from ice");
        }
        else if (_us > LongestUs)
        {
            world.Judge.Violate("drove against an end stop for over 15 minutes");
        }
    }
}
