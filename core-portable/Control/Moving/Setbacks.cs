namespace TiltController.Control;

/// <summary>What becomes of a journey when home is not found, or the rack will not move.</summary>
/// <remarks>Its steps return true when there is news for the arbiter.</remarks>
internal sealed class Setbacks(Journey journey, Goal goal, Drive drive, Guards guards, Position position, Travel travel, HomeSearch search, Silence silence)
{
    /// <summary>The search for home has run its length.</summary>
    public bool MissHome()
    {
        int furtherSteps = search.GoFurther();
        if (furtherSteps != 0)
        {
            return journey.Enter(Phase.Seek, furtherSteps);
        }

        if (search.FindsSwitchDead(stalled: false))
        {
            return journey.GoOnFromHome();
        }

        // With no witness the rack may be anywhere, so only the danger of snow is worth a rise.
        if (journey.HasPushedToStop && travel.HomeIsFlat && journey.ProvesAtTop())
        {
            return journey.RiseFromSupposedStop();
        }

        if (guards.UpperOpen && !guards.LowerOpen)
        {
            position.Forget();
            return journey.End(Fault.UpperNotReleased);
        }

        return journey.End(Fault.HomeNotFound);
    }

    /// <summary>The drive has stalled, or has fallen silent.</summary>
    public bool Stall(Fault failure)
    {
        if (journey.IsSeeking && search.FindsSwitchDead(stalled: true))
        {
            return journey.GoOnFromHome();
        }

        if (journey.Phase == Phase.Push && search.IsAtStop)
        {
            journey.NoteEndOfLeg();
            return journey.EndPush();
        }

        // Even in a calm, a rack that may face the pole on its stop must find out whether it is free to rise.
        bool mayBeStranded = !travel.HomeIsFlat && goal.Purpose == Purpose.Rest && journey.Phase == Phase.Push && !guards.UpperOpen;
        return drive.IsSilent && !silence.IsBlind && (IsWorthPushing() || mayBeStranded) ? TestSilence() : Block(failure);
    }

    /// <summary>The rack will go no further. On the way down that may be the end stop, whatever the count says.</summary>
    public bool Block(Fault failure)
    {
        bool mayRise = !guards.UpperOpen && !goal.WindCanStall && !silence.IsBlind && goal.Purpose is Purpose.Follow or Purpose.Rest or Purpose.Stow;
        bool mayFacePole = !travel.HomeIsFlat && silence.RackIsFree;

        // A touch that fails goes back to the stop, which is no place to leave a rack that faces the pole there.
        bool touchMayStrand = mayFacePole && goal.IgnoresLower && journey.IsBoundForStop;
        if (mayRise && guards.LowerOpen && !touchMayStrand && journey.Phase is Phase.Push or Phase.Probe or Phase.Undershoot)
        {
            return journey.TouchHome(0);
        }

        // Where home is flat, only a move that is to rise anyway need find out.
        bool isWorthRising = goal.Purpose == Purpose.Follow || mayFacePole;
        return mayRise && journey.IsBoundForStop && isWorthRising ? journey.RiseFromSupposedStop() : journey.End(failure);
    }

    public bool IsWorthPushing() => goal.IsUrgent && !journey.SupposesStop && !(journey.IsSeeking && search.IsOnlyForProof);

    private bool TestSilence()
    {
        bool wasDescending = journey.Phase is Phase.Seek or Phase.Push or Phase.Undershoot && goal.Purpose != Purpose.Jog;
        if (wasDescending && silence.IsStillBlocked)
        {
            return Block(Fault.NoPulses);
        }

        if (wasDescending && !guards.UpperOpen)
        {
            return journey.Enter(Phase.Probe, silence.ProbeSteps);
        }

        // With no probe to tell, it goes blind once and is taken to be blocked after that.
        if (wasDescending)
        {
            silence.NoteBlocked(0);
        }

        silence.IsBlind = true;
        return journey.Phase != Phase.Probe || journey.BeginRoute();
    }
}
