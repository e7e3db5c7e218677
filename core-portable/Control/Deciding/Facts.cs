namespace TiltController.Control;

/// <summary>Whether anything may move at all.</summary>
internal enum Gate
{
    Locked,
    NotSetUp,
    Open,
}

internal enum Person
{
    Away,
    Near,

    /// <summary>A button is down, or was just now during a stow.</summary>
    HandOn,
}

/// <summary>How the rack stands to what is asked of it.</summary>
internal enum Aim
{
    OnTarget,
    OffTarget,

    /// <summary>It should be steeper, and a fault forbids that.</summary>
    Barred,
}

/// <summary>Whether what is asked for may be attempted now.</summary>
internal enum Turn
{
    /// <summary>Nothing has failed, or it is a stow's turn.</summary>
    Go,
    Retry,

    /// <summary>Not yet, and the rack should wait at its stow tilt.</summary>
    Rest,
    Wait,
}

/// <summary>The move under way, where that binds the arbiter.</summary>
internal enum Trip
{
    None,

    /// <summary>A check of the position, which is finished even if its reason has gone.</summary>
    SeeksHome,
    HasHomed,
    ByEye,
}

/// <summary>Everything that the arbiter may go by. <see cref="Survey"/> fills it in.</summary>
internal sealed class Facts(Request request)
{
    // People.
    public Gate Gate;
    public Person Person;
    public int JogDirection;
    public bool HomeWanted;

    // What is asked for, and what stands in its way.
    public readonly Request Request = request;
    public int TargetSteps;
    public int CeilingSteps;
    public Aim Aim;
    public Forbids Forbidden;
    public Turn Turn;
    public bool MotorNeedsRest;
    public bool MayBeRestartLoop;
    public bool WindCanStall;

    // Where the rack is, and what says so.
    public int Steps;
    public Certainty Certainty;
    public LowerHealth Lower;
    public LevelHealth Level;
    public StowProof StowProof;
    public Trip Trip;

    /// <summary>At rest, with the count at the stow tilt.</summary>
    public bool AtStow;

    /// <summary>The stow or the position should be checked on the home switch, and the trip would do no harm.</summary>
    public bool CheckDue;

    public bool Trusted => Certainty <= Certainty.Near;
}
