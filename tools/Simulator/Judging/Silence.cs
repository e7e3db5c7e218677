using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>What a controller could tell from its cups: how long they have been silent, and from what wind it saw them stop.</summary>
internal sealed class Silence(World world)
{
    // A stray pulse is no sign of life. This run of wind is.
    private const double AliveRunM = 25;

    // A restart forgets so much of a silence, since flash cannot be written all the time.
    private const long ForgottenUs = 2 * Hour;

    // Calms of hours follow a breeze, and calms of most of a day follow a light air.
    private const double WindMps = 6;
    private const double BreezeMps = 3;

    private double _aliveAtM;
    private double _shownMps;
    private long _shownSinceUs;
    private bool _hasFallen;

    /// <summary>The time with power since the cups last really turned, less what restarts may have lost.</summary>
    public long Us { get; private set; }

    /// <summary>The same with nothing lost, from the last pulse of any kind.</summary>
    public long SinceUs { get; private set; }

    /// <summary>The wind in which a running controller saw them stop, or 0.</summary>
    public double FellFromMps { get; private set; }

    /// <summary>The same, if that wind had been blowing for long enough to be sure of.</summary>
    public double SurelyFellFromMps { get; private set; }

    /// <summary>No calm explains this silence.</summary>
    public bool IsTelling => Us > (SurelyFellFromMps >= WindMps ? 6 * Hour : SurelyFellFromMps >= BreezeMps ? 24 * Hour : 96 * Hour);

    /// <summary>Dead cups would look the same as this calm, if that is what it is.</summary>
    public bool IsSuspicious => _hasFallen && (FellFromMps >= BreezeMps - 1 || world.NowUs - SinceUs > 70 * Hour);

    public void NoteRestart()
    {
        SurelyFellFromMps = Us < ForgottenUs ? 0 : SurelyFellFromMps;
        Us = Math.Max(0, Us - ForgottenUs);
        (_shownMps, _shownSinceUs, _aliveAtM) = (0, world.NowUs, world.Cups.RunM);
    }

    public void Look(long elapsedUs)
    {
        Cups cups = world.Cups;
        if (cups.RunM - _aliveAtM > AliveRunM)
        {
            (_aliveAtM, Us, _hasFallen, FellFromMps, SurelyFellFromMps) = (cups.RunM, 0, false, 0, 0);
        }

        Us += _shownMps == 0 && cups.ShownMps == 0 ? elapsedUs : 0;
        if (cups.ShownMps == 0 && !_hasFallen)
        {
            (_hasFallen, SinceUs, FellFromMps, _aliveAtM) = (true, world.NowUs, _shownMps, cups.RunM);
            SurelyFellFromMps = world.NowUs - _shownSinceUs > 2 * Minute ? _shownMps : 0;
        }

        _shownSinceUs = cups.ShownMps == _shownMps ? _shownSinceUs : world.NowUs;
        _shownMps = cups.ShownMps;
    }
}
