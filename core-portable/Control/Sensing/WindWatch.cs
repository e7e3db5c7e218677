namespace TiltController.Control;

/// <summary>The reasons to stow: the anemometer and the stow input. Each change is stored and logged.</summary>
internal sealed class WindWatch
{
    private const int SampleMs = 1000;

    private readonly Uptime _uptime;
    private readonly Memory _memory;
    private readonly StoredWeather _stored;
    private long _sampledMs;
    private bool _wasLost;

    public WindWatch(IBoard board, Plan plan, Uptime uptime, Memory memory)
    {
        _uptime = uptime;
        _memory = memory;
        _stored = memory.State.Weather;
        if (plan.Pins.Anemometer != PinPlan.NotFitted)
        {
            Cups = new Anemometer(board, plan.Wind, uptime, _stored);
        }

        if (plan.Pins.StowInput != PinPlan.NotFitted && board is ISignals signals)
        {
            Input = new StowInput(signals, _stored.Input);
        }

        // A part that has been taken off could never end its stow.
        _stored.Storm.Active &= Cups != null;
        _stored.Gale.Active &= Cups != null;
        _stored.Input.Active &= Input != null;
    }

    /// <summary>Null if not fitted.</summary>
    public Anemometer? Cups { get; }

    /// <summary>Null if not fitted.</summary>
    public StowInput? Input { get; }

    public bool Storm => _stored.Storm.Active;

    /// <summary>A storm that is strong enough to stow a rack that is parked steep.</summary>
    public bool Gale => _stored.Gale.Active;

    public bool InputCalls => _stored.Input.Active;

    public bool IsDue => _uptime.Ms - _sampledMs >= SampleMs;

    /// <summary>True if a reason to stow has come or gone.</summary>
    public bool Sample()
    {
        long elapsedMs = _uptime.Ms - _sampledMs;
        _sampledMs += elapsedMs;
        bool storm = _stored.Storm.Active;
        bool gale = _stored.Gale.Active;
        bool input = _stored.Input.Active;
        Cups?.Sample(elapsedMs);
        Input?.Sample(elapsedMs);
        bool lost = storm && Cups != null && Cups.IsLost;
        if (storm == _stored.Storm.Active && gale == _stored.Gale.Active && input == _stored.Input.Active && lost == _wasLost)
        {
            return false;
        }

        _wasLost = lost;
        _memory.SaveIfSetUp();
        if (storm != Storm)
        {
            _memory.Log.Add(Storm ? Happening.Stow : Happening.StowReleased);
        }

        if (input != InputCalls)
        {
            _memory.Log.Add(Happening.StowInput, InputCalls ? 1 : 0);
        }

        return true;
    }
}
