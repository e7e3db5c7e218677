using TiltController.Cli.Planning;
using TiltController.Sites;
using TiltController.Sites.Design;
using TiltController.Sites.Worth;
using TiltController.Solar;
using static TiltController.Cli.Planning.Figures;

namespace TiltController.Cli.Design;

internal sealed class CheckPage(Terminal terminal, Site site, Sizing sizing, Verdict verdict)
{
    private const int RowEveryDeg = 10;

    private readonly Page _page = new(terminal);

    /// <summary>The three winds that a buyer needs to know. Empty indoors, or without a working linkage.</summary>
    public static IEnumerable<string> Winds(Sizing sizing)
    {
        if (sizing is not { StallMps: { } stallMps, UnstowedMps: { } unstowedMps })
        {
            return [];
        }

        return
        [
            Wind($"It can {(sizing.StowedMps is null ? "move" : "stow")} against a wind of", stallMps),
            sizing.StowedMps is { } stowedMps ? Wind("Stowed, it holds a gust of", stowedMps) : "  It never stows.",
            Wind("At its worst tilt, with no power, it holds", unstowedMps),
        ];

        static string Wind(string label, double mps) => $"  {label,-42} {Fixed(mps, 1),5} m/s ({3.6 * mps:0} km/h, {mps / 0.44704:0} mph)";
    }

    public static string Verdict(Sizing sizing)
    {
        int faults = sizing.Findings.Count(finding => finding.IsFault);
        int warnings = sizing.Findings.Count - faults;
        return faults > 0 ? $"This design cannot work: {Count(faults, "error")}."
            : warnings > 0 ? $"This design passes, with {Count(warnings, "warning")}."
            : "This design passes.";

        static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
    }

    public void Show(YearPlan year)
    {
        _page.Line(site.Rack.Indoor
            ? $"{site.Name}: an indoor rig, so wind, snow and energy are left out."
            : $"{site.Name}: {site.Array.AreaM2:0.#} m² of glass, {site.Array.Kwp:0.##} kWp.");
        if (sizing.StallMps is not null)
        {
            _page.Line(string.Empty);
            _page.Lines(Winds(sizing));
            _page.Line("  These are calculated for the actuator alone, and are not a structural design.");
        }

        ShowLinkage();
        ShowDrive();
        if (!site.Rack.Indoor && sizing.Mechanics is { } mechanics)
        {
            ShowLoads(mechanics);
            ShowEnergy(mechanics, year);
        }

        terminal.Out.WriteLine();
    }

    private void ShowLinkage()
    {
        var (rack, linkage) = (site.Rack, new Linkage(site.Rack));
        _page.Heading(site.RackIsMeasured ? "Linkage" : "Linkage (suggested, not measured)");
        Row("Range", $"{Degrees(rack.MinTiltDeg)} to {Degrees(rack.MaxTiltDeg)}");
        Row("Dead points", $"{Degrees(linkage.DeadPoints.LowerDeg)} and {Degrees(linkage.DeadPoints.UpperDeg)}");
        if (sizing.Mechanics is null)
        {
            return;
        }

        Row("Reachable", $"{Degrees(linkage.Reach.LowerDeg)} to {Degrees(linkage.Reach.UpperDeg)}");
        Row("Actuator", $"{(linkage.Extends ? "extends" : "retracts")} {linkage.TravelMm:0} mm of its {rack.StrokeMm} mm stroke as the tilt rises");
        Row("Beyond switches", $"{Fixed(linkage.BeyondLowerSwitchMm, 1)} mm at the lower, {Fixed(linkage.BeyondUpperSwitchMm, 1)} mm at the upper");
        if (sizing.LeastPivotHeightM is { } leastM)
        {
            Row("Pivot height", $"at least {leastM} m to clear the ground" + (site.Array.PivotHeightM is { } heightM ? $"; it is {heightM:0.##} m" : ""));
        }
    }

    private void ShowDrive()
    {
        var drive = site.Drive;
        _page.Heading("Drive");
        Row("Steps", $"{drive.StepsPerMm:0.##} a millimetre, {drive.TopStepsPerS} a second, motor at {sizing.MotorRpm:0} rpm");
        Row("Pins", sizing.PinsFit ? "no conflict" : "unusable; see the errors");
        if (sizing.Mechanics is { } mechanics)
        {
            Row("Travel time", $"{mechanics.TravelS:0} s across the range");
        }

        if (site.Rack.Indoor)
        {
            return;
        }

        if (sizing.Mechanics?.StowS is { } stowS)
        {
            Row("Stow time", $"{stowS:0} s at most, to {Degrees(site.StowTiltDeg)}");
        }

        Row("Thrust", $"{sizing.ThrustN:0} N");
        Row("Screw", $"{drive.ScrewDiameterMm} mm, {(drive.ScrewGuided ? "guided in a tube" : "bare between the pins")}");
        Row("Self-locking", $"{(sizing.SelfLocks ? "yes" : "no")}: lead angle {Degrees(sizing.LeadAngleDeg)}, friction angle {Degrees(sizing.FrictionAngleDeg)}");
    }

    private void ShowLoads(Mechanics mechanics)
    {
        _page.Heading($"Loads on the actuator, with the force in a wind of {site.Wind.StowMps:0.#} m/s");
        _page.Table(
            ["Tilt", "Length mm", "Lever mm", "Force N", "Safe load N", "Holds m/s"],
            mechanics.Tilts
                .Where(row => row == mechanics.Tilts[0] || row == mechanics.Tilts[^1] || row == mechanics.Hardest || row.TiltDeg % RowEveryDeg == 0)
                .Select(row => new[]
                {
                    Degrees(row.TiltDeg), Fixed(row.LengthMm, 1), Fixed(row.LeverMm, 0), Fixed(row.ForceN, 0), Fixed(row.CapacityN, 0), Fixed(row.HeldMps, 1),
                }));
        Row("Storm", $"{mechanics.HoldingN:0} N at {Degrees(mechanics.HoldingTiltDeg)} in a gust of {site.Wind.SurvivalMps:0.#} m/s");
        Row("Snow", sizing.SnowN is { } snowN
            ? $"up to {snowN:0} N, with {site.Array.SnowKnM2:0.##} kN/m² on the ground"
            : "none; if it snows here, set array.snow_load_kn_m2");
    }

    private void ShowEnergy(Mechanics mechanics, YearPlan year)
    {
        var mode = (ScheduleMode)site.Schedule.Mode;
        _page.Heading($"Energy in a year of {mode.Name()} mode");
        Row("Gain", $"{Fixed(sizing.GainKwh, 1)} kWh over the best fixed tilt{(verdict.Wind.Stowing is null ? "" : ", after the stows")}");
        Row("Use", $"{Fixed(mechanics.UseKwh, 1)} kWh by the controller and the motor");
        if (SnowCaveat.Of(year, mode) is string caveat)
        {
            _page.Line("  " + caveat);
        }

        new WindText(verdict, year[mode]).Show(_page);
    }

    private void Row(string label, string text) => _page.Line($"  {label,-16} {text}");
}
