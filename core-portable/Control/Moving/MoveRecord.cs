namespace TiltController.Control;

/// <summary>Stores the whole range that a move may sweep before it starts, so that a power cut leaves the truth in flash.</summary>
internal sealed class MoveRecord(Machine machine)
{
    private readonly Position _position = machine.Position;
    private readonly Travel _travel = machine.Travel;
    private readonly StoredPlace _stored = machine.Memory.State.Place;
    private bool _movedSinceBoot;

    /// <summary>False if the move must not start. Only a stow goes unrecorded.</summary>
    public bool Begin(Goal goal)
    {
        _position.BeginMove(LowestSteps(goal), HighestSteps(goal), machine.Today);
        bool saved = machine.Memory.Save();
        bool isFirst = !_movedSinceBoot;
        _movedSinceBoot |= saved || goal.IsUrgent;
        if (!saved && goal.IsUrgent && isFirst)
        {
            // A flash that cannot record this stow may have missed one before the restart, so the arbiter must think again.
            _position.Forget();
            return false;
        }

        return saved || goal.IsUrgent;
    }

    /// <summary>Stores the move again if it is about to leave the stored range.</summary>
    public void Extend(Goal goal)
    {
        if (_position.LowSteps < _stored.LowSteps || _position.HighSteps > _stored.HighSteps)
        {
            _position.BeginMove(LowestSteps(goal), HighestSteps(goal), machine.Today);
            machine.Memory.Save();
        }
    }

    private int LowestSteps(Goal goal) => goal.Route == Route.Count
        ? goal.TargetSteps - machine.Plan.Drive.BacklashSteps - (_position.Steps - _position.LowSteps)
        : _travel.StopSteps;

    private int HighestSteps(Goal goal)
    {
        int targetSteps = goal.TargetSteps + (goal.Route == Route.Count ? _position.HighSteps - _position.Steps : 0);
        bool risesFirst = goal.Route == Route.ByLevel || (goal.Route == Route.ViaHome && machine.Guards.LowerOpen);
        int firstRiseSteps = Numbers.Max(_travel.TwoDegreesSteps, _travel.ReleaseFromStopSteps);
        return Numbers.Max(targetSteps, _position.HighSteps + (risesFirst ? firstRiseSteps : 0));
    }
}
