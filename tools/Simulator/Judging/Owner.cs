using TiltController.Control;
using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>
/// Judges as the owner would, by the true tilt and the true weather. A reported fault excuses nothing. Each ending has
/// a watcher of its own, and this tells them what stood in the controller's way.
/// </summary>
internal sealed class Owner
{
    private const long AttendedUs = 2 * Minute;

    private readonly World _world;
    private readonly Silence _silence;
    private long _lastLookUs;

    public Owner(World world)
    {
        _world = world;
        _silence = new Silence(world);
        Storms = new Storms(world, _silence);
        Stowing = new StowKeeping(world, Storms, _silence);
        Plan = new PlanKeeping(world);
        Steepness = new SteepKeeping(world, Storms);
        Alerts = new AlertKeeping(world, _silence);
    }

    public Storms Storms { get; }

    public StowKeeping Stowing { get; }

    public PlanKeeping Plan { get; }

    public SteepKeeping Steepness { get; }

    public AlertKeeping Alerts { get; }

    /// <summary>Something has just spoiled, or may spoil, a move.</summary>
    public void NoteMishap()
    {
        Stowing.NoteMishap();
        Steepness.NoteMishap();
        Alerts.NoteCause();
    }

    public void NotePowerOff()
    {
        Stowing.NotePowerOff();
        Alerts.NotePowerOff();
    }

    public void NoteRestart()
    {
        Plan.NoteRestart(_world.NowUs - _lastLookUs);
        Alerts.NoteRestart(_world.NowUs - _lastLookUs);
        _silence.NoteRestart();
        Storms.NoteRestart();
        Stowing.NoteRestart();
        Steepness.NoteRestart();
        _lastLookUs = _world.NowUs;
    }

    /// <summary>Called between the firmware's ticks.</summary>
    /// <param name="mayMove">False under the service lock, or before setup.</param>
    public void Look(Controller controller, bool mayMove)
    {
        long elapsedUs = _world.NowUs - _lastLookUs;
        _lastLookUs = _world.NowUs;
        bool isAttended = _world.NowUs - _world.LastTouchUs < AttendedUs;
        bool isHindered = _world.IsHeldFast || _world.Drive.IsStopped || _world.SupplyIsWeak;
        var moment = new Moment(controller, elapsedUs, mayMove, isAttended, isHindered);
        _silence.Look(elapsedUs);
        Storms.Look(controller, elapsedUs);
        Stowing.Look(moment);
        Plan.Look(controller, elapsedUs, moment.IsFree);
        Steepness.Look(moment, Plan.ClockHasLied);
        Alerts.Look(moment, cannotStow: !mayMove || Stowing.HasFailed, Plan.ClockHasLied);
    }
}

/// <summary>One look of the owner's.</summary>
/// <param name="ElapsedUs">The time with power since the last.</param>
/// <param name="IsHindered">The motor cannot move the rack.</param>
internal readonly record struct Moment(Controller Controller, long ElapsedUs, bool MayMove, bool IsAttended, bool IsHindered)
{
    public bool IsFree => MayMove && !IsAttended && !IsHindered;

    public double Hours => (double)ElapsedUs / Hour;
}
