using TiltController.Control;
using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>Whether a storm is blowing, by the true wind against the stow speed in force, and how long it has been over.</summary>
internal sealed class Storms(World world, Silence silence)
{
    // A gust this far above the stow speed, for three seconds, is a storm whatever follows it.
    private const double GustShare = 1.5;
    private const long GustUs = 2_900_000;

    // Cups that a storm has silenced cannot show its end. It is taken to blow on for at least half a day, and at most a whole one.
    private const long SurelyHiddenUs = 12 * Hour;
    private const long PerhapsHiddenUs = 25 * Hour;

    private readonly long _holdUs = world.Site.Wind.ReleaseHoldS * 1_000_000L;
    private (double Mps, long SinceUs) _shown;
    private (double Mps, long UntilUs) _gust;
    private long _seenUs = long.MinValue / 2;
    private long _endedUs = long.MinValue / 2;

    public int Count { get; private set; }

    /// <summary>Storms with a shorter calm between them than the release takes are one.</summary>
    public int Spells { get; private set; }

    public bool IsBlowing { get; private set; }

    /// <summary>A working sensor shows it, or showed it until it was silenced.</summary>
    public bool IsShown { get; private set; }

    /// <summary>The time with power since any sensor or order last gave a reason to stow, or to stay stowed.</summary>
    public long CalmUs { get; private set; } = long.MaxValue / 2;

    /// <summary>A restart forgets a gust that flash may not hold, and up to half an hour of calm.</summary>
    public void NoteRestart()
    {
        (_shown, _gust, _seenUs) = ((0, world.NowUs), default, long.MinValue / 2);
        CalmUs = Math.Max(0, CalmUs - (30 * Minute));
    }

    public void Look(Controller controller, long elapsedUs)
    {
        Cups cups = world.Cups;
        double stowMps = Testimony.SteepParkDeg(controller, world.Site) == null ? world.Site.Wind.StowMps : world.Site.Wind.ParkStowMps;
        FollowShownWind(stowMps);
        bool inputCalls = world.StowInputCalls && !Testimony.InputIsOverruled(controller);
        bool gusted = world.NowUs < _gust.UntilUs && _gust.Mps >= GustShare * stowMps;
        bool blows = inputCalls || gusted || (cups.AreFitted && cups.WindMps >= stowMps);
        bool wasSeen = silence.SurelyFellFromMps >= stowMps && world.NowUs - _seenUs < SurelyHiddenUs && !Testimony.CupsAreOverruled(controller);
        IsShown = inputCalls || !cups.AreDead || wasSeen;
        Count += blows && !IsBlowing ? 1 : 0;
        Spells += blows && world.NowUs - _endedUs > _holdUs ? 1 : 0;
        _endedUs = blows ? world.NowUs : _endedUs;
        IsBlowing = blows;

        bool isHidden = silence.FellFromMps >= world.Site.Wind.ReleaseMps - 1 && silence.Us < PerhapsHiddenUs;
        bool isWindy = cups.AreFitted && cups.ShownMps >= world.Site.Wind.ReleaseMps - 1;
        CalmUs = inputCalls || isHidden || isWindy || Testimony.HasRemoteStow(controller) ? 0 : CalmUs + elapsedUs;
    }

    private void FollowShownWind(double stowMps)
    {
        if (_shown.Mps >= GustShare * stowMps && world.NowUs - _shown.SinceUs >= GustUs)
        {
            _gust = (_shown.Mps, world.NowUs + Math.Min(_holdUs, 30 * Minute));
        }

        _seenUs = _shown.Mps >= stowMps ? world.NowUs : _seenUs;
        double mps = world.Cups.AreFitted ? world.Cups.ShownMps : 0;
        _shown = mps == _shown.Mps ? _shown : (mps, world.NowUs);
    }
}
