using System.Globalization;
using TiltController.Control;
using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>Keeps the record of a run: what the rack did, and what the controller said.</summary>
internal sealed class Observer(World world)
{
    private long _nextNoonUs = Day / 2;
    private (DateTime Time, double TiltDeg, Activity Activity, bool Resumes) _moveStart;
    private bool _homed;
    private bool _stopped;
    private bool _resting;
    private (Activity? Activity, Fault? Fault, bool Alert) _shown;

    public List<double> NoonTiltDeg { get; } = [];

    /// <summary>Every scenario event that has been scheduled.</summary>
    public List<ScenarioEvent> Events { get; } = [];

    public List<RackMove> Moves { get; } = [];

    public List<TraceRow> Trace { get; } = [];

    public List<Incident> Console { get; } = [];

    public List<Incident> Faults { get; } = [];

    public static string StateName(Activity? activity) => activity switch
    {
        null => "off",
        Activity.Faulted => "fault",
        { } other => other.ToString().ToLowerInvariant(),
    };

    public void BeforeTime(long us)
    {
        for (; _nextNoonUs <= us; _nextNoonUs += Day)
        {
            NoonTiltDeg.Add(world.Rack.TiltDeg);
        }
    }

    public void MotorStarted()
    {
        _moveStart = (world.Now, world.Rack.TiltDeg, world.Chip?.Controller?.Activity ?? Activity.Starting, _resting);
        _homed = false;
    }

    public void MotorStopped(long atUs)
    {
        Moves.Add(new RackMove(_moveStart.Time, world.TimeAt(atUs), _moveStart.TiltDeg, world.Rack.TiltDeg, StateName(_moveStart.Activity), _homed)
        {
            Resumes = _moveStart.Resumes,
            RepeatsWithinDeg = world.Site.Drive.Dc == null ? 0.02 : 0.3,
        });
        _stopped = true;
    }

    /// <summary>Reads the USB console, where an event is its time, then "F13 …", "Cleared F13" or other words.</summary>
    public void Printed(string line)
    {
        Console.Add(new Incident(world.Now, line));
        world.Stir();
        string[] words = line.StartsWith("(no date) ", StringComparison.Ordinal) || (line.Length > 0 && char.IsDigit(line[0]))
            ? line.Split(' ')[2..]
            : [];
        switch (words)
        {
            case [['F', .. string digits], ..] when Fault.Find(int.Parse(digits, CultureInfo.InvariantCulture)) is { } fault:
                Faults.Add(new Incident(world.Now, fault.ToString()));
                world.Judge.FaultAnnounced(fault.Number, raised: true);
                break;
            case ["Cleared", ['F', .. string digits]]:
                world.Judge.FaultAnnounced(int.Parse(digits, CultureInfo.InvariantCulture), raised: false);
                break;
            case ["Service", "lock", string onOrOff]:
                world.Judge.LockAnnounced(onOrOff == "on");
                break;
            case ["Homed,", ..]:
                _homed = true;
                world.Judge.HomingAnnounced();
                break;
        }
    }

    /// <summary>Adds a row to the trace if the state, the fault or the alert has changed, or the rack has stopped.</summary>
    public void Look()
    {
        Controller? controller = world.Chip?.Controller;
        (Activity? Activity, Fault? Fault, bool Alert) now = (controller?.Activity, controller?.Fault, world.Alert);
        if (now != _shown || _stopped || Trace.Count == 0)
        {
            _resting = _stopped
                ? now.Activity == Activity.Waiting
                : _resting && now.Activity is Activity.Waiting or Activity.Countdown or Activity.Homing or Activity.Moving;
            (_shown, _stopped) = (now, false);
            double? believedDeg = controller is { PositionKnown: true } ? controller.TiltDeg : null;
            Trace.Add(new TraceRow(world.Now, world.Rack.TiltDeg, believedDeg, StateName(now.Activity), now.Fault?.ToString() ?? "", world.WindMps)
            {
                Alert = now.Alert,
            });
            world.Stir();
        }
    }
}
