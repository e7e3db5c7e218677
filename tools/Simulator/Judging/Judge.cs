using TiltController.Control;
using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>Watches for what the controller must never do. <see cref="Owner"/> judges the endings. docs/developing/simulator.md lists the rules.</summary>
internal sealed class Judge(World world)
{
    private const long IdleEnabledUs = 5 * Second;

    // A switch that has just been failing cannot be trusted the moment that it works again.
    private const long UnsteadyUs = 10 * Minute;
    private const long ShortestWarningUs = 2 * Second;

    // A move that was paused at the home switch begins by standing still for two seconds, to see that the switch is steady.
    private const long WarningLastsUs = 4 * Second;
    private const long StopSwitchWarningUs = 9 * Second;

    private readonly double _countsWithinMm = world.Site.Drive.Dc == null ? 1 : world.Rack.Geometry.MmFor(0.5);
    private readonly List<Incident> _violations = [];
    private readonly List<Incident> _unseen = [];
    private readonly HashSet<string> _listed = [];
    private long _lastLookUs;
    private long _nextLookUs;
    private long _lastStepUs;
    private long _wrongUs;
    private long _checkableUs;
    private long _alarmEndedUs = long.MinValue / 2;
    private long _lowerCutUs = long.MinValue / 2;
    private long _stoppedUs = long.MinValue / 2;
    private bool _lockAnnounced;
    private bool _notSetUp;
    private bool _beliefWasRight;
    private bool _contactExcused;
    private int _unpromptedHomings;
    private DateTime _homingDate;

    public Owner Owner { get; } = new(world);

    public MotorCare Motor { get; } = new(world);

    public StopPressing Stops { get; } = new(world);

    public Obedience Obedience { get; } = new(world);

    public IReadOnlyList<Incident> Violations => _violations;

    /// <summary>The violations that no controller with the same sensors could have avoided.</summary>
    public IReadOnlyList<Incident> Unseen => _unseen;

    /// <summary>Bursts or runs that ended against an end stop, whether or not the controller could have known.</summary>
    public int EndStopContacts { get; private set; }

    /// <summary>Each kind is listed once, when it first happens.</summary>
    public void Violate(string what)
    {
        if (_listed.Add(what))
        {
            _violations.Add(new Incident(world.Now, what));
        }
    }

    public void ViolateUnseen(string what)
    {
        if (!_listed.Contains(what))
        {
            Violate(what);
            _unseen.Add(_violations[^1]);
        }
    }

    public void NoteEvent(Notice notice)
    {
        _nextLookUs = 0;
        if (notice != Notice.ByMinute)
        {
            _unpromptedHomings = 0;
            Motor.NoteEvent();
        }

        if (notice == Notice.AtOnce)
        {
            Obedience.NoteEvent();
        }
    }

    /// <summary>A long stow is proved six times a day, and once more if the magnet then starts to rock. More, with nothing to prompt them, is a loop.</summary>
    public void HomingAnnounced()
    {
        _unpromptedHomings = world.Now.Date == _homingDate ? _unpromptedHomings + 1 : 1;
        _homingDate = world.Now.Date;
        if (_unpromptedHomings > 12)
        {
            Violate("kept homing without arriving");
        }
    }

    public void LockAnnounced(bool locked) => _lockAnnounced = locked;

    public void FaultAnnounced(int number, bool raised)
    {
        if (number == Fault.NotSetUp.Number)
        {
            // Wiped flash takes the lock with it, and the controller says so.
            _notSetUp = raised;
            _lockAnnounced &= !raised;
        }
    }

    public void Restarted()
    {
        _notSetUp = false;
        _nextLookUs = 0;
        _lastLookUs = world.NowUs;
        _alarmEndedUs = long.MinValue / 2;
        Owner.NoteRestart();
        Obedience.NoteEvent();
    }

    public void AlarmEnded() => _alarmEndedUs = world.NowUs;

    public void MotorStarted()
    {
        _lastStepUs = world.NowUs;
        _contactExcused = false;
        Obedience.MotorStarted(world.Chip?.Controller?.Activity);
        if (!IsJogging)
        {
            WatchWarning();
        }
    }

    public void MotorStopped(long atUs)
    {
        _stoppedUs = atUs;
        Obedience.MotorStopped(atUs);
    }

    public void BeforeSteps()
    {
        _lastStepUs = world.NowUs;
        if (_lockAnnounced)
        {
            Violate("stepped under service lock");
        }

        if (world.HandIsOn && !IsJogging)
        {
            Violate("stepped while a button was held");
        }
    }

    /// <summary>The lower stop is built for a search that has no working switch and no true count. The upper is not.</summary>
    /// <param name="isSwitched">The actuator's own switch cut the motor, so no stop was touched.</param>
    public void ReachedEnd(bool isUpper, bool isSwitched)
    {
        EndStopContacts += isSwitched ? 0 : 1;
        LimitSwitch guard = isUpper ? world.Rack.Upper : world.Rack.Lower;

        // A lower switch mended while the rack is already on the stop comes too late for this move.
        bool wasJustMended = !isUpper && world.NowUs - _lowerCutUs < UnsteadyUs;
        _contactExcused |= !_beliefWasRight && (!guard.Works || guard.WasOpenAtStart || wasJustMended);
        if (!_contactExcused)
        {
            Violate(isSwitched ? "ran on to the actuator's own end switch" : "stepped into an end stop");
        }
        else if (isUpper && !isSwitched && world.Rack.HasSlipped)
        {
            ViolateUnseen("stepped into the upper end stop: its switch had failed, and steps were lost");
        }
        else if (isUpper && !isSwitched)
        {
            Violate("stepped into the upper end stop");
        }
    }

    /// <summary>Called between the firmware's ticks. The endings take minutes, so it looks at them once a second, and after every event.</summary>
    public void Look()
    {
        _beliefWasRight = !world.Rack.HasSlipped && world.Chip?.Controller is { PositionKnown: true };
        if (world.NowUs >= _nextLookUs)
        {
            _nextLookUs = world.NowUs + Second;
            LookClosely();
        }
    }

    private bool IsJogging => world.Chip?.Controller?.Activity == Activity.Jogging;

    private void LookClosely()
    {
        long elapsedUs = world.NowUs - _lastLookUs;
        _lastLookUs = world.NowUs;
        if (world.Chip is not { Controller: { } controller, Trouble: Esp32.Ailment.None })
        {
            _lastStepUs = world.NowUs;
            Owner.NoteMishap();
            return;
        }

        _lowerCutUs = world.Rack.Lower.State == LimitSwitch.Condition.Cut ? world.NowUs : _lowerCutUs;
        if (world.Drive.IsOn && world.NowUs - _lastStepUs > IdleEnabledUs + (world.Site.Drive.EnableDelayMs * 1000L))
        {
            Violate("left the driver enabled at rest");
        }

        WatchPosition(controller, elapsedUs);
        Obedience.Look(controller);
        Owner.Look(controller, mayMove: !_lockAnnounced && !_notSetUp && controller.Activity != Activity.Locked);
    }

    private void WatchWarning()
    {
        if (world.NowUs - _alarmEndedUs < StopSwitchWarningUs)
        {
            Violate("started without warning after the stop switch was released");
        }

        bool carriesOn = world.NowUs - _stoppedUs < ShortestWarningUs;
        if (world.Site.Pins.Buzzer != PinPlan.NotFitted && !carriesOn && world.NowUs - world.Contacts.LastBuzzUs > WarningLastsUs)
        {
            Violate("started without sounding the buzzer");
        }
    }

    private void WatchPosition(Controller controller, long elapsedUs)
    {
        double errorMm = controller.PositionKnown ? world.Rack.ErrorMm(controller.TiltDeg) : 0;

        // An inclinometer ends the routine checks, and sees only two degrees. Time under a failed flash is not counted:
        // with the clock gone too, a restart leaves no trace of it.
        double allowedMm = world.Inclinometer == null ? _countsWithinMm + world.Site.Drive.BacklashMm : world.Rack.Geometry.MmFor(3);
        _wrongUs = errorMm > allowedMm + world.CalibrationMm ? _wrongUs + (world.Flash.Failing ? 0 : elapsedUs) : 0;

        // A rack that is locked, stowed, parked, under snow or just jogged cannot be checked, but must be once it is free.
        bool isCheckable = _wrongUs > 0 && controller.Activity is Activity.Automatic or Activity.Hold && !world.IsSnowMonth && world.Rack.Upper.Works
            && !world.Drive.FeedbackIsDead;
        _checkableUs = isCheckable ? _checkableUs + elapsedUs : 0;
        long patienceUs = controller.Activity == Activity.Hold ? 2 * Day : 4 * Hour;
        if (_wrongUs > world.Site.Drive.VerifyDays * Day && _checkableUs > patienceUs)
        {
            Violate("believed a wrong position for longer than the verification period");
        }
    }
}
