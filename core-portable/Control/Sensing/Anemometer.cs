namespace TiltController.Control;

/// <summary>Reads the cups, trips the two storm latches, and notices when the cups cannot be believed.</summary>
internal sealed class Anemometer(IBoard board, WindPlan plan, Uptime uptime, StoredWeather stored)
{
    private const int MeanMs = 5000;
    private const double ImpossibleMps = 75;
    private const long ImpossibleShownMs = Calendar.MsPerHour;
    private const long SilentMs = 3 * Calendar.MsPerDay;
    private const long LongAgoMs = -365 * Calendar.MsPerDay;
    private const long LostMs = 5 * Calendar.MsPerMinute;

    // A real storm dies down through light winds, which take longer than this.
    private const long DyingDownMs = Calendar.MsPerMinute;

    private readonly StormLatch _storm = new(plan, plan.StowMps, uptime, stored.Storm);
    private readonly StormLatch _gale = new(plan, plan.GaleMps, uptime, stored.Gale);
    private long _lastCount = board.WindPulses;
    private long _meanPulses;
    private long _meanMs;
    private long _lastWindyMs = LongAgoMs;
    private long _lastImpossibleMs = -ImpossibleShownMs;

    public bool HasReading { get; private set; }

    /// <summary>The last five seconds' mean.</summary>
    public double SpeedMps { get; private set; }

    public bool IsSilent => stored.Silence.Ms >= SilentMs;

    public bool IsImpossible => uptime.Ms - _lastImpossibleMs < ImpossibleShownMs;

    /// <summary>The pulses stopped dead in a storm.</summary>
    public bool IsLost => stored.Silence.Ms >= LostMs && stored.Storm.Active && stored.Storm.Timer.Ms < DyingDownMs;

    public void Sample(long elapsedMs)
    {
        long count = board.WindPulses;
        long pulses = count > _lastCount ? count - _lastCount : 0;
        _lastCount = count;
        _storm.TakeSample(pulses, elapsedMs);
        _gale.TakeSample(pulses, elapsedMs);
        _meanPulses += pulses;
        _meanMs += elapsedMs;
        if (_meanMs >= MeanMs)
        {
            TakeMean();
        }
    }

    /// <summary>Someone at the rack has seen that it is calm. The silence stays reported until a pulse comes.</summary>
    public void EndStowByHand()
    {
        stored.Storm.Active = stored.Gale.Active = false;
        stored.Silence.Add(SilentMs);
        _lastWindyMs = LongAgoMs;
    }

    private void TakeMean()
    {
        double mps = _meanPulses * plan.MpsPerHz * 1000 / _meanMs;
        SpeedMps = mps;
        HasReading = true;
        _lastImpossibleMs = mps > ImpossibleMps ? uptime.Ms : _lastImpossibleMs;
        _lastWindyMs = mps >= plan.ReleaseMps ? uptime.Ms : _lastWindyMs;
        _storm.TakeMean(mps, _meanMs);
        _gale.TakeMean(mps, _meanMs);
        if (_meanPulses > 0)
        {
            stored.Silence.Reset();
        }
        else
        {
            AddSilence(_meanMs);
        }

        _meanPulses = _meanMs = 0;
    }

    private void AddSilence(long ms)
    {
        stored.Silence.Add(ms);

        // Nobody knows how hard it blows now, so a parked rack stows too.
        bool fellFromStrongWind = stored.Silence.Ms >= LostMs && uptime.Ms - _lastWindyMs <= stored.Silence.Ms + DyingDownMs;
        if (IsLost || fellFromStrongWind || (IsSilent && plan.StowWhenSilent))
        {
            _storm.Trip();
            _gale.Trip();
        }
    }
}
