namespace TiltController.Control;

/// <summary>Gathers the facts for the arbiter from whoever owns each.</summary>
internal sealed class Survey(
    Position position, Level? level, WindWatch wind, Duty duty, Executor executor, Orders orders, Requests requests, Retries retries, Presence presence,
    Switches switches, FaultCauses causes, ActiveFaults faults, StowWatch stow, Aiming aiming, HomeChecks checks)
{
    public Facts Facts { get; } = new(requests.Top);

    public void Update()
    {
        Facts facts = Facts;
        requests.Update(isJogging: orders.JogDirection != 0);
        facts.Gate = orders.IsLocked ? Gate.Locked : orders.IsSetUp ? Gate.Open : Gate.NotSetUp;
        bool isStow = facts.Request.IsStow;
        stow.NoteReason(facts.Request.Source);
        if (!isStow || facts.Gate == Gate.Locked)
        {
            stow.End();
        }

        long found = causes.Find();
        FindPlace(facts);
        facts.StowProof = isStow ? stow.Proof(facts) : StowProof.None;
        bool stowIsPending = isStow && facts.StowProof == StowProof.None && facts.Gate == Gate.Open;
        faults.Update(found | (stowIsPending && stow.HasFallenShort ? Fault.StowShort.Bit : 0), retries.Failure);

        // A count that the inclinometer bears out needs no switch to rise by.
        bool isBorneOut = facts.Trusted && facts.Level == LevelHealth.Agrees;
        facts.Forbidden = faults.Forbidden == Forbids.Rising && isBorneOut ? Forbids.Nothing : faults.Forbidden;
        facts.Turn = FindTurn(facts);
        facts.MotorNeedsRest = duty.NeedsRest;
        facts.MayBeRestartLoop = executor.MayBeRestartLoop;
        facts.WindCanStall = !wind.HasLull;
        facts.Person = presence.Look(stowIsPending, facts.Gate == Gate.Locked);
        facts.JogDirection = orders.JogDirection;
        facts.HomeWanted = orders.HomeWanted;
        aiming.Update(facts);
        facts.CheckDue = isStow ? stow.NeedsHome(facts) : checks.IsDue(facts);
    }

    private void FindPlace(Facts facts)
    {
        facts.Steps = position.Steps;
        facts.Certainty = position.Certainty;
        facts.AtStow = aiming.IsAtStow;
        facts.Lower = switches.Lower(facts.AtStow);
        facts.Trip = FindTrip();

        // If the inclinometer did not follow the motor, the count first gets its turn at taking the rack to the stow tilt.
        bool countHasTakenOver = retries.HasStalled && !facts.AtStow && facts.Request.YieldsToCaution && !facts.Request.IsSteep;
        facts.Level = level == null || (countHasTakenOver && !level.SeesSilentDriveMove) ? LevelHealth.Unusable : level.Health;
    }

    private Trip FindTrip()
    {
        if (!executor.IsUnderway)
        {
            return Trip.None;
        }

        if (executor.Goal.Route == Route.ByEye)
        {
            return Trip.ByEye;
        }

        return executor.Journey.HasHomed ? Trip.HasHomed : executor.Journey.IsHoming && executor.Goal.Purpose == Purpose.Follow ? Trip.SeeksHome : Trip.None;
    }

    private Turn FindTurn(Facts facts)
    {
        if (facts.Request.IsStow ? stow.IsWorthAttempting(facts) : retries.Failure == null)
        {
            return Turn.Go;
        }

        bool isRetrying = executor.IsUnderway && executor.Goal.Purpose == Purpose.Follow;
        bool needsNoSwitch = retries.BlamesLower && facts.Lower == LowerHealth.Open && facts.Trusted && facts.Level == LevelHealth.Agrees;
        if (!facts.Request.IsStow && (isRetrying || needsNoSwitch || retries.IsDue))
        {
            return Turn.Retry;
        }

        return retries.RestIsOwed ? Turn.Rest : Turn.Wait;
    }
}
