namespace TiltController.Control;

/// <summary>The way to a goal's target, leg by leg: which leg it is on, how each is begun, and how far it has got.</summary>
/// <remarks>Its steps return true when there is news for the arbiter.</remarks>
internal sealed class Journey(
    Goal goal, Leg leg, Drive drive, Guards guards, Position position, Travel travel, MoveRecord record,
    HomeSearch search, TopTouch top, Silence silence, HomeTouch homeTouch, NudgeLeash leash, LevelTest? levelTest)
{
    // Two sensors that contradict each other could otherwise send the rack to and fro for ever, with no wait between.
    private const int MostRedirections = 12;

    private int _redirections;
    private bool _hasReachedTop;

    public Phase Phase { get; private set; }

    /// <summary>The latest, which is under way only in that phase.</summary>
    public Manoeuvre? Manoeuvre { get; private set; }

    public bool HeedsLower { get; private set; }

    /// <summary>The count was in doubt before this leg began.</summary>
    public bool WasDoubted { get; private set; }

    /// <summary>This leg, or the one that it probes, is as long as the rack can be high.</summary>
    public bool IsBoundForStop { get; private set; }

    /// <summary>The count began from an end stop that nothing has confirmed.</summary>
    public bool SupposesStop { get; private set; }

    public bool GoesToAndFro => _redirections > MostRedirections;

    /// <summary>It has arrived, or has failed.</summary>
    public bool HasEnded { get; private set; }

    public bool IsSeeking => Phase == Phase.Seek;

    public bool IsInManoeuvre => Phase == Phase.Manoeuvre;

    /// <summary>Seeking or touching home, when an open lower switch is no fault.</summary>
    public bool IsHoming => IsSeeking || (IsInManoeuvre && Manoeuvre == homeTouch);

    /// <summary>Coming back from the upper switch, which is then no fault either.</summary>
    public bool IsLeavingTop => Phase == Phase.Undershoot && _hasReachedTop;

    /// <summary>It has been home, with the switch or without.</summary>
    public bool HasHomed { get; private set; }

    /// <summary>It went down for as far as the rack can be high.</summary>
    public bool HasPushedToStop { get; private set; }

    /// <summary>Whether anything would notice that the rack was not following the motor.</summary>
    public bool HasWitness => search.HasWitness;

    /// <summary>The drive itself saw the rack move at least a degree in the last leg.</summary>
    public bool HasGainedGround => drive.SeesStalls && !drive.IsSilent && Numbers.Abs(leg.SentSteps) > travel.TwoDegreesSteps / 2;

    public Fault? Failure { get; private set; }

    /// <param name="isNew">False if the rack is only redirected.</param>
    public void Start(bool isNew)
    {
        _redirections = isNew ? 0 : _redirections + 1;
        HasHomed &= !isNew;
        HasPushedToStop &= !isNew;
        HasEnded = _hasReachedTop = drive.HasRecounted = silence.IsBlind = false;
        if (goal.Route != Route.Count)
        {
            DropSupposition();
        }

        top.BeginMove();
        BeginRoute();
    }

    /// <summary>Call once the drive has stopped, whether the journey has ended or is given up.</summary>
    public void Close()
    {
        if (Phase == Phase.ByEye)
        {
            position.Shift(-leg.SentSteps);
        }
        else if (Phase == Phase.Nudge)
        {
            leash.NoteEnd(leg.SentSteps);
        }

        DropSupposition();
        Phase = Phase.None;
    }

    public bool BeginRoute()
    {
        position.Settle();
        switch (goal.Route)
        {
            case Route.ViaHome when guards.UpperOpen && goal.Purpose == Purpose.Setup:
                // If the motor runs backwards, nothing would stop it before the upper end stop.
                search.Begin();
                return Enter(Phase.Seek, 0);
            case Route.ByLevel when levelTest!.Begin():
                return Begin(levelTest);
            case Route.ViaHome or Route.ByLevel:
                return GoHome();
            case Route.Blind:
                return Enter(Phase.Push, search.BeginBlind(goal.TargetSteps));
            case Route.ByEye:
                return Enter(Phase.ByEye, -travel.TopSteps);
            case Route.Nudge:
                position.Forget();
                return Enter(Phase.Nudge, leash.Allow(goal.JogDirection));
            default:
                return Approach();
        }
    }

    public bool GoHome()
    {
        goal.Route = Route.ViaHome;
        return guards.LowerOpen ? TouchHome(0) : Enter(Phase.Seek, search.Begin());
    }

    public void NoteEndOfLeg() => HasPushedToStop |= IsBoundForStop && Phase != Phase.Probe;

    public bool EndPush()
    {
        // If the switch is open because the rack really is on it, a touch ends the doubt.
        bool mayBeOnSwitch = position.IsDoubted && guards.LowerOpen;
        if (travel.HomeIsFlat && !mayBeOnSwitch)
        {
            return Arrive();
        }

        position.Settle();
        return travel.HomeIsFlat ? TouchHome(0) : GoOn();
    }

    public bool RiseFromSupposedStop()
    {
        position.SupposeAtStop();
        drive.ExplainSilence();
        record.Save(goal);
        HasPushedToStop = SupposesStop = true;
        return GoOnFromHome();
    }

    public void LeaveTop()
    {
        if (SupposesStop)
        {
            position.FixWithoutSwitch(position.Steps);
        }

        SupposesStop = false;
        _hasReachedTop = true;
        Approach();
    }

    public bool TouchHome(int descendedSteps)
    {
        homeTouch.Begin(descendedSteps);
        return Begin(homeTouch);
    }

    public bool GoOnFromHome()
    {
        HasHomed = true;
        return GoOn();
    }

    /// <summary>The count has jumped, so what flash says of this move may no longer hold.</summary>
    public bool GoOn()
    {
        goal.Route = Route.Count;
        record.Extend(goal);
        return Approach();
    }

    public bool ProvesAtTop() => goal.IsSteep && !search.HasWitness && top.CanProve(goal.TargetSteps);

    public bool Enter(Phase phase, int steps)
    {
        Phase = phase;
        WasDoubted = position.IsDoubted;
        IsBoundForStop = phase == Phase.Probe ? IsBoundForStop : phase == Phase.Push || (phase == Phase.Seek && search.GoesToStop);
        bool descendsByCount = phase is Phase.Undershoot or Phase.ByEye;
        HeedsLower = phase == Phase.Seek || (descendsByCount && !goal.IgnoresLower && !guards.LowerOpen);
        leg.Begin(steps, creep: false);
        return true;
    }

    /// <summary>A count that began from a supposed stop stays doubted, but it is now the best guess.</summary>
    public bool Arrive()
    {
        SupposesStop = false;
        silence.NoteArrival();
        return End(null);
    }

    public bool End(Fault? failure)
    {
        Failure = failure;
        HasEnded = true;
        return true;
    }

    private void DropSupposition()
    {
        if (SupposesStop)
        {
            position.Forget();
            HasHomed = SupposesStop = false;
        }
    }

    private bool Begin(Manoeuvre manoeuvre)
    {
        Phase = Phase.Manoeuvre;
        Manoeuvre = manoeuvre;
        HeedsLower = IsBoundForStop = false;
        return true;
    }

    private bool Approach()
    {
        if (ProvesAtTop() || (SupposesStop && goal.Purpose == Purpose.Follow))
        {
            return Enter(Phase.Reach, top.ReachSteps);
        }

        int belowSteps = goal.TargetSteps - travel.BacklashSteps;
        return position.Steps > belowSteps ? Enter(Phase.Undershoot, belowSteps - position.Steps) : Enter(Phase.Rise, goal.TargetSteps - position.Steps);
    }
}
