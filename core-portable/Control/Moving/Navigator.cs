namespace TiltController.Control;

/// <summary>Drives the journey's present leg, watches the sensors, and says which leg follows.</summary>
/// <remarks>Its steps return true when there is news for the arbiter.</remarks>
internal sealed class Navigator(
    Journey journey, Setbacks setbacks, Goal goal, Leg leg, Drive drive, Guards guards, Position position, Travel travel, MoveRecord record,
    HomeSearch search, TopTouch top, Silence silence, NudgeLeash leash)
{
    public void React()
    {
        if (top.Look(leg.SentSteps))
        {
            record.Extend(goal);
        }

        if (guards.Alarm)
        {
            _ = drive.StopForAlarm(guards, leg.SentSteps) ? setbacks.Stall(Fault.MotorStalled) : journey.End(Fault.DriverAlarm);
        }
        else if (top.HasJustOpened && journey.Phase == Phase.Reach && top.IsExpected)
        {
            journey.LeaveTop();
        }
        else if (top.HasJustOpened && MayHaveMetUpper())
        {
            position.Forget();
            journey.End(Fault.UpperMisplaced);
        }
        else if (journey.Phase == Phase.Nudge ? leash.IsTaut : journey.Phase == Phase.ByEye && guards.LowerOpen && journey.HeedsLower)
        {
            journey.Arrive();
        }
        else if (guards.LowerOpen && journey.HeedsLower)
        {
            journey.TouchHome(-leg.SentSteps);
        }
        else if (position.IsDoubted && !journey.WasDoubted && goal.StopsOnStall && !journey.IsInManoeuvre)
        {
            journey.End(Fault.Stalled);
        }
    }

    public bool Step()
    {
        drive.PushesUnheard = silence.IsBlind && setbacks.IsWorthPushing();
        if (journey.GoesToAndFro)
        {
            return journey.End(Fault.Stalled);
        }

        if (drive.HasRecounted)
        {
            drive.HasRecounted = false;
            return journey.Phase is Phase.Manoeuvre or Phase.Probe or Phase.ByEye or Phase.Nudge || journey.BeginRoute();
        }

        if (journey.IsInManoeuvre)
        {
            return StepManoeuvre(journey.Manoeuvre!);
        }

        if (journey.Phase == Phase.Push && search.HasMetSwitch(guards.LowerOpen))
        {
            return journey.TouchHome(-leg.SentSteps);
        }

        Progress progress = leg.Advance();
        return progress == Progress.Failed ? setbacks.Stall(Fault.NoPulses) : progress == Progress.Done && EndLeg();
    }

    private bool MayHaveMetUpper()
    {
        // In setup the motor may be running backwards. In a stow with a good count the switch is far away, and its wire has broken.
        bool mayBeRising = leg.IsRising || goal.Purpose == Purpose.Setup;
        bool isFarBelow = goal.IsUrgent && position.IsTrusted && position.HighSteps <= travel.StowSteps;
        return journey.Phase != Phase.Nudge && mayBeRising && !isFarBelow;
    }

    private bool EndLeg()
    {
        journey.NoteEndOfLeg();
        switch (journey.Phase)
        {
            case Phase.Seek:
                return setbacks.MissHome();
            case Phase.Push:
                return journey.EndPush();
            case Phase.Probe:
                silence.NoteBlocked(leg.SentSteps);
                return setbacks.Block(Fault.NoPulses);
            case Phase.Reach:
                position.Forget();
                return journey.End(journey.SupposesStop ? Fault.HomeNotFound : Fault.TopNotFound);
            case Phase.Undershoot:
                journey.Enter(Phase.Rise, goal.TargetSteps - position.Steps);
                return false;
            default:
                return journey.Arrive();
        }
    }

    private bool StepManoeuvre(Manoeuvre manoeuvre)
    {
        Progress progress = manoeuvre.Look();
        Progress ofLeg = progress == Progress.Running ? leg.Advance() : Progress.Running;
        if (ofLeg == Progress.Failed)
        {
            return setbacks.Stall(Fault.NoPulses);
        }

        progress = ofLeg == Progress.Done ? manoeuvre.EndLeg() : progress;
        if (progress == Progress.Failed && manoeuvre is LevelTest && goal.StopsOnStall)
        {
            // Either the rack or the sensor has stuck, and there is time to let the home switch say which.
            return journey.GoHome();
        }

        if (progress != Progress.Done)
        {
            return progress == Progress.Failed && journey.End(manoeuvre.Failure);
        }

        drive.NoteFix();
        return manoeuvre is HomeTouch ? journey.GoOnFromHome() : journey.GoOn();
    }
}
