namespace TiltController.Control;

/// <summary>Carries out one goal, a little in each tick. It can pause and resume, and holds no policy and no count of retries.</summary>
internal sealed class Executor(Goal goal, Journey journey, Navigator navigator, Drive drive, Position position, MoveRecord record)
{
    /// <summary>Whether a goal is under way, running or paused.</summary>
    public bool IsUnderway { get; private set; }

    public bool IsRunning { get; private set; }

    /// <summary>What the present goal, or the one that has just ended, is for.</summary>
    public Goal Goal => goal;

    /// <summary>How that goal has gone.</summary>
    public Journey Journey => journey;

    public bool MayBeRestartLoop => record.MayBeRestartLoop;

    /// <summary>Starts, resumes or redirects. The move is in flash before its first step.</summary>
    public void Follow(Goal wanted)
    {
        bool sameTarget = wanted.TargetSteps == goal.TargetSteps;
        bool sameRoute = wanted.Route == goal.Route && (sameTarget || journey.IsSeeking);
        bool carriesOn = IsUnderway && (sameRoute || journey.IsInManoeuvre);
        goal.CopyFrom(wanted, carriesOn ? goal.Route : wanted.Route);
        if (IsRunning && carriesOn && sameTarget)
        {
            return;
        }

        if (!record.Begin(goal))
        {
            Stop();
            return;
        }

        if (!carriesOn)
        {
            journey.Start(isNew: !IsUnderway);
        }

        IsUnderway = IsRunning = true;
    }

    /// <summary>Stops the motor and keeps its place in the goal. The caller saves.</summary>
    public void Pause()
    {
        drive.Stop();
        position.EndMove();
        IsRunning = false;
    }

    /// <summary>Gives the goal up. The caller saves.</summary>
    public void Stop()
    {
        drive.Stop();
        journey.Close();
        Pause();
        IsUnderway = false;
    }

    /// <summary>Acts on a change of the switches, the alarm or the inclinometer. It may end the goal.</summary>
    public void React()
    {
        navigator.React();
        StopIfEnded();
    }

    /// <summary>Drives on for one tick, or goes on to the next leg. True if there is news for the arbiter.</summary>
    public bool Step()
    {
        if (!navigator.Step())
        {
            return false;
        }

        StopIfEnded();
        return true;
    }

    private void StopIfEnded()
    {
        if (journey.HasEnded)
        {
            Stop();
        }
    }
}
