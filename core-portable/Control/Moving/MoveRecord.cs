namespace TiltController.Control;

/// <summary>Stores the whole range that a move may sweep before it starts, so that a power cut leaves the truth in flash.</summary>
internal sealed class MoveRecord(Position position, Travel travel, Drive drive, Guards guards, Memory memory, Uptime uptime)
{
    // Long enough to spare a supply that collapses under the motor, and shorter than most stows take.
    private const long BetweenUncountedMs = 3 * Calendar.MsPerMinute;

    private readonly StoredPlace _stored = memory.State.Place;
    private bool _movedSinceBoot;
    private bool _mayHaveMissedStow;

    /// <summary>Flash cannot count the attempts at a stow, so the last one may be what caused this restart.</summary>
    public bool MayBeRestartLoop => _mayHaveMissedStow && uptime.Ms < BetweenUncountedMs;

    /// <summary>False if the move must not start. Only a stow goes unrecorded.</summary>
    public bool Begin(Goal goal)
    {
        bool saved = Save(goal);
        bool isFirst = !_movedSinceBoot;
        _movedSinceBoot |= saved || goal.IsUrgent;
        if (!saved && goal.IsUrgent && isFirst)
        {
            // A flash that cannot record this stow may have missed one before the restart, so the arbiter must think again.
            _mayHaveMissedStow = true;
            position.Forget();
            return false;
        }

        return saved || goal.IsUrgent;
    }

    /// <summary>Stores the move again if it is about to leave the stored range.</summary>
    public void Extend(Goal goal)
    {
        if (position.LowSteps < _stored.LowSteps || position.HighSteps > _stored.HighSteps)
        {
            Save(goal);
        }
    }

    public bool Save(Goal goal)
    {
        position.BeginMove(LowestSteps(goal) - drive.LandingSteps, HighestSteps(goal) + drive.LandingSteps);
        return memory.Save();
    }

    private int LowestSteps(Goal goal) => goal.Route == Route.Count
        ? goal.TargetSteps - travel.BacklashSteps - (position.Steps - position.LowSteps)
        : travel.StopSteps;

    private int HighestSteps(Goal goal)
    {
        int targetSteps = goal.TargetSteps + (goal.Route == Route.Count ? position.HighSteps - position.Steps : 0);
        bool risesFirst = goal.Route == Route.ByLevel || (goal.Route == Route.ViaHome && guards.LowerOpen);
        int firstRiseSteps = Numbers.Max(travel.TwoDegreesSteps, travel.ReleaseFromStopSteps);
        return Numbers.Max(goal.IsSteep || position.IsDoubted ? travel.ReachSteps + position.HighSteps - position.Steps : targetSteps, position.HighSteps + (risesFirst ? firstRiseSteps : 0));
    }
}
