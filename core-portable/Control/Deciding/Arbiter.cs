namespace TiltController.Control;

/// <summary>
/// Who may move the rack, and by what route: a pure function from facts to one decision. With the ranks in
/// <see cref="Requests"/> and the table in <see cref="Fault"/> it is the whole policy. A fault is not a rank: it forbids
/// what it makes unsafe, and the rest goes on.
/// </summary>
internal sealed class Arbiter(Travel travel, bool hasBuzzer)
{
    private const int CountdownS = 10;
    private const int BuzzBeforeStowS = 3;

    public void Decide(Facts facts, Decision decision)
    {
        if (facts.Gate == Gate.Locked)
        {
            decision.Stay(Activity.Locked);
        }
        else if (facts.Forbidden == Forbids.Everything)
        {
            decision.Stay(Activity.Faulted);
        }
        else if (facts.Gate == Gate.NotSetUp)
        {
            GuideSetup(facts, decision);
        }
        else if (facts.JogDirection != 0)
        {
            Jog(facts, decision);
        }
        else if (facts.Turn >= Turn.Rest && !facts.HomeWanted)
        {
            AwaitTurn(facts, decision);
        }
        else if (facts.Request.IsStow)
        {
            Stow(facts, decision);
        }
        else
        {
            Follow(facts, decision);
        }

        Pace(facts, decision);
    }

    private static Route RouteViaHome(Facts facts) => facts.Trip == Trip.HasHomed ? Route.Count : Route.ViaHome;

    private static Route RouteDown(Facts facts) => facts.Lower == LowerHealth.Open ? Route.Blind : Route.ViaHome;

    private static Activity Waiting(Facts facts) => facts.StowProof == StowProof.None ? Activity.Faulted : Activity.Stowed;

    private void GuideSetup(Facts facts, Decision decision)
    {
        decision.Stay(Activity.Setup);
        if (facts.JogDirection != 0)
        {
            decision.Go(Purpose.Jog, Route.Nudge, facts.Steps);
        }
        else if (facts.HomeWanted)
        {
            decision.Go(Purpose.Setup, RouteViaHome(facts), travel.LowestSteps);
        }
    }

    /// <summary>In a storm a jog goes only toward the stow tilt. Down needs no count, since the lower switch guards it.</summary>
    private void Jog(Facts facts, Decision decision)
    {
        int endSteps = facts.JogDirection > 0 ? facts.CeilingSteps : travel.LowestSteps;
        int limitSteps = facts.Request.IsStow ? travel.StowSteps : endSteps;
        bool eyeKnowsBest = facts.Trip == Trip.ByEye || (facts.StowProof == StowProof.Count && travel.HomeIsFlat);
        decision.Stay(facts.StowProof == StowProof.None ? Activity.Waiting : Activity.Stowed);
        if (eyeKnowsBest && facts.JogDirection < 0)
        {
            decision.Go(Purpose.Jog, Route.ByEye, travel.StowSteps);
        }
        else if (facts.Trusted && facts.JogDirection * (limitSteps - facts.Steps) > 0)
        {
            decision.Go(Purpose.Jog, Route.Count, limitSteps);
        }
        else if (!facts.Trusted && facts.JogDirection < 0)
        {
            decision.Go(Purpose.Jog, RouteDown(facts), limitSteps);
        }
    }

    /// <summary>Waiting flat is caution, so it yields to whatever outranks that.</summary>
    private void AwaitTurn(Facts facts, Decision decision)
    {
        decision.Stay(Waiting(facts));
        if (facts.Turn == Turn.Rest && !facts.AtStow && facts.Request.YieldsToCaution)
        {
            decision.Go(Purpose.Rest, RouteToStow(facts), travel.StowSteps);
        }
    }

    private void Stow(Facts facts, Decision decision)
    {
        decision.Stay(Waiting(facts));
        if (facts.HomeWanted || facts.StowProof == StowProof.None)
        {
            decision.Go(Purpose.Stow, facts.HomeWanted || facts.CheckDue ? RouteViaHome(facts) : RouteToStow(facts), travel.StowSteps);
        }
    }

    private Route RouteToStow(Facts facts)
    {
        if (facts.Trusted)
        {
            return Route.Count;
        }

        // Where home faces the pole, the way to it leads through flat and up the other side, so anything else is better.
        // Where it is flat, the inclinometer is for a count that has already run out.
        if ((!travel.HomeIsFlat || facts.AtStow) && facts.Level != LevelHealth.Unusable)
        {
            return Route.ByLevel;
        }

        if (!travel.HomeIsFlat && facts.Certainty == Certainty.Doubted)
        {
            return facts.AtStow ? Route.None : Route.Count;
        }

        return RouteDown(facts);
    }

    private void Follow(Facts facts, Decision decision)
    {
        bool isLost = !facts.Trusted && facts.Request.HasTarget;
        bool wantsHome = facts.HomeWanted || facts.Trip == Trip.SeeksHome || facts.CheckDue;

        // The inclinometer spares a rack that should be steep the trip to flat, and stands in for a failed switch.
        bool prefersLevel = facts.Level != LevelHealth.Unusable && (facts.Request.IsSteep || facts.Lower != LowerHealth.Sound);
        int targetSteps = facts.Forbidden == Forbids.Rising ? Numbers.Min(facts.TargetSteps, travel.StowSteps) : facts.TargetSteps;
        decision.Stay(facts.Aim == Aim.Barred ? Activity.Faulted : facts.Request.Arrived);
        if (facts.Trip != Trip.HasHomed && (wantsHome || isLost))
        {
            decision.Go(Purpose.Follow, prefersLevel && !wantsHome ? Route.ByLevel : Route.ViaHome, targetSteps);
        }
        else if (facts.Aim == Aim.OffTarget)
        {
            decision.Go(Purpose.Follow, Route.Count, facts.TargetSteps);
        }
    }

    /// <summary>Whether the move must wait, and what warning comes before it.</summary>
    private void Pace(Facts facts, Decision decision)
    {
        bool isJog = decision.Purpose == Purpose.Jog;
        bool isUrgent = facts.Gate == Gate.Open && facts.Request.IsStow;
        bool mustSpareItself = facts.MotorNeedsRest || facts.Forbidden == Forbids.AllButStow;
        bool stowMustWait = facts.Level == LevelHealth.Starting || (facts.MayBeRestartLoop && !isJog);
        bool hasTime = !isUrgent || facts.Person != Person.Away || facts.Request.Source <= Source.RemoteStow;
        decision.IsUrgent = isUrgent;
        decision.IsSteep = facts.Request.IsSteep && decision.Purpose == Purpose.Follow;
        decision.WindCanStall = facts.WindCanStall;
        decision.JogDirection = facts.JogDirection;
        decision.IgnoresLower = facts.Lower == LowerHealth.Open;
        decision.IsHeld = (facts.Person == Person.HandOn && !isJog) || (isUrgent ? stowMustWait : mustSpareItself);
        decision.WarnS = isJog ? 0 : hasTime ? CountdownS : hasBuzzer ? BuzzBeforeStowS : 0;
    }
}
