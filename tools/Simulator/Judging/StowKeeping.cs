using TiltController.Control;
using static TiltController.Simulator.Durations;

namespace TiltController.Simulator;

/// <summary>
/// Watches that a storm finds the rack stowed. Where no fitted sensor could have shown the trouble, the time is still
/// counted, but apart and with that reason.
/// </summary>
internal sealed class StowKeeping(World world, Storms storms, Silence silence)
{
    private const double WithinDeg = 3;

    // A stow that has met trouble is tried again within this.
    private const long RetryUs = 30 * Minute;

    // A long stow on a flat home is proved again once the wind has allowed it for this long.
    private const long ProvedAgainUs = 300 * Minute;

    // The proof is made at the switch, this long at most before the rack rests.
    private const long RiseFromHomeUs = 5_000_000;

    private readonly double _stowAboveMm = world.Rack.Geometry.TravelMm(world.Site.StowTiltDeg + WithinDeg);
    private readonly double _stowBelowMm = world.Rack.Geometry.TravelMm(world.Site.StowTiltDeg - WithinDeg);

    // Every allowed delay, then about three crossings of the range at half speed.
    private readonly long _stowUs = (long)(1e6 * ((3 * world.Site.Wind.StowHoldS) + 180 + (6 * world.Rack.Geometry.UpperSwitchMm / world.Site.Drive.SpeedMmS)));

    private long _exposedSinceUs = Never;
    private long _restartedUs;
    private long _freeSinceUs;
    private long _couldTrySinceUs;
    private long _mishapUs = -RetryUs;
    private long _calledSinceUs;
    private long _stowedSinceUs;
    private long _provableSinceUs;
    private long _flashFailedUs = -Never;

    /// <summary>Why the controller could not know that it had to move.</summary>
    public enum Excuse
    {
        None,
        DeadCups,
        Slip,

        /// <summary>Ice and a dead lower switch look alike to a drive with no feedback, and a second push would grind on the stop.</summary>
        OnePush,
    }

    /// <summary>Hours unstowed in a storm while free, powered and unlocked, by <see cref="Excuse"/>.</summary>
    public double[] UnstowedHours { get; } = new double[4];

    /// <summary>The part of those in which the alert was not calling either.</summary>
    public double[] QuietHours { get; } = new double[4];

    /// <summary>The controller could know that its stow has not succeeded.</summary>
    public bool HasFailed { get; private set; }

    public void NoteMishap() => _mishapUs = world.NowUs;

    public void NotePowerOff() => _exposedSinceUs = Never;

    public void NoteRestart() => _restartedUs = _freeSinceUs = _provableSinceUs = world.NowUs;

    public void Look(in Moment moment)
    {
        long nowUs = world.NowUs;
        Controller controller = moment.Controller;

        // Flash that fails keeps its last proof for the next restart, until the save has been tried again. A cut wire gives no new one.
        _flashFailedUs = world.Flash.Failing ? nowUs : _flashFailedUs;
        bool isCut = world.Rack.Lower.State == LimitSwitch.Condition.Cut;
        _stowedSinceUs = Testimony.RestsStowed(controller) || isCut || nowUs - _flashFailedUs < 10 * Minute ? _stowedSinceUs : nowUs;
        _calledSinceUs = Testimony.WantsToStow(controller) ? _calledSinceUs : nowUs;
        _provableSinceUs = world.CouldStall || world.Cups.AreDead || isCut ? nowUs : _provableSinceUs;
        _mishapUs = moment.IsHindered ? nowUs : _mishapUs;
        _freeSinceUs = moment.IsFree ? _freeSinceUs : nowUs;

        bool exposed = storms.IsBlowing && !IsAtStow();
        _exposedSinceUs = exposed ? Math.Min(_exposedSinceUs, nowUs) : Never;
        Excuse excuse = exposed ? FindExcuse(controller) : Excuse.None;
        _couldTrySinceUs = excuse != Excuse.None || world.Drive.IsStopped || !moment.MayMove || moment.IsAttended ? nowUs : _couldTrySinceUs;
        long dueSinceUs = excuse == Excuse.None ? Math.Max(_exposedSinceUs, _couldTrySinceUs) : _exposedSinceUs;
        if (nowUs > Math.Max(Math.Max(dueSinceUs, _freeSinceUs), _mishapUs + RetryUs) + _stowUs)
        {
            Count(excuse, moment.Hours);
        }

        if (exposed && excuse == Excuse.None && controller.Activity == Activity.Stowed && nowUs > Math.Max(dueSinceUs, _restartedUs) + Minute)
        {
            world.Judge.Violate("said that it was stowed when it was not");
        }

        HasFailed = excuse == Excuse.None && nowUs > dueSinceUs + (2 * _stowUs);
    }

    private bool IsAtStow() => world.Rack.TravelMm <= _stowAboveMm && (world.Rack.HomeIsFlat || world.Rack.TravelMm >= _stowBelowMm);

    private Excuse FindExcuse(Controller controller)
    {
        if (!storms.IsShown && !OwesCaution(controller))
        {
            return Excuse.DeadCups;
        }

        Rack rack = world.Rack;
        if (!rack.HasSlipped || world.Inclinometer is { IsSound: true })
        {
            return Excuse.None;
        }

        // A stall that the cups showed is worth another push in the next lull, which dead cups cannot show.
        bool awaitsLull = rack.SlipWasShown && !world.Cups.AreDead && !world.Drive.FeedbackIsDead;
        if (!world.Drive.ShowsStalls && rack.HeldAtUs >= _calledSinceUs && world.Alert && !world.Plan.Wind.SurvivesOnlyStowed && !awaitsLull)
        {
            return Excuse.OnePush;
        }

        // A slip that was shown can be put right at a working switch. So can any other, where home is flat, but a proved stow is left alone for some hours.
        bool isProvable = rack.CreptAtUs < _stowedSinceUs - RiseFromHomeUs || world.NowUs - Math.Max(_provableSinceUs, rack.CreptAtUs) > ProvedAgainUs;

        // Pulses at rest in a storm may be the start of rocking, which is no reason to cross to a home that faces the pole.
        bool isWorthTheTrip = rack.SlipWasShown && rack.CreptAtUs < Math.Max(_calledSinceUs, rack.HeldAtUs);
        bool switchCanTell = rack.HomeIsFlat ? rack.Lower.State != LimitSwitch.Condition.Cut && (isProvable || rack.SlipWasShown) : rack.Lower.Works && isWorthTheTrip;
        return switchCanTell ? Excuse.None : Excuse.Slip;
    }

    /// <summary>Cups that are plainly dead should have laid flat a rack with no reason to be steep, if its site says so.</summary>
    private bool OwesCaution(Controller controller) => silence.IsTelling && world.Site.Wind.StowWhenSilent && !Testimony.CupsAreOverruled(controller)
        && (world.Plan.Wind.SurvivesOnlyStowed || (Testimony.FollowsSchedule(controller) && world.Site.Planning.SnowMonths.Count == 0));

    private void Count(Excuse excuse, double hours)
    {
        const string What = "stayed unstowed in a storm";
        UnstowedHours[(int)excuse] += hours;
        QuietHours[(int)excuse] += world.Alert ? 0 : hours;
        if (excuse == Excuse.None)
        {
            world.Judge.Violate(What);
            return;
        }

        world.Judge.ViolateUnseen(excuse switch
        {
            Excuse.DeadCups => What + ": the anemometer was dead",
            Excuse.Slip => What + ": steps were lost where no sensor could see it",
            _ => What + ": its one push met ice, which no sensor could tell from the stop",
        });
    }
}
