using TiltController.Sites;
using TiltController.Sites.Design;
using TiltController.Sites.Worth;
using TiltController.Solar;
using static TiltController.Cli.Planning.Figures;

namespace TiltController.Cli.Planning;

/// <summary>The verdict in words, for the terminal and the report alike.</summary>
internal sealed class VerdictText(Site site, YearPlan plan, Verdict verdict)
{
    private readonly Compass _compass = new(plan.Request);

    /// <summary>The ways to compare: the baseline first, and no hand that never moves.</summary>
    public IReadOnlyList<Way> Ways { get; } = verdict.ByHand.Schedule.Moves == 0
        ? [verdict.Fixed, verdict.Automated]
        : [verdict.Fixed, verdict.ByHand, verdict.Automated];

    public string Recommendation => Pick(
        verdict.Recommended,
        $"Leave it fixed at {Baseline}.",
        $"Move it by hand, {Times(verdict.ByHand.Schedule.Moves)}.",
        $"Automate it, in {verdict.Automated.Schedule.Mode.Name()} mode.");

    /// <summary>What the recommendation brings against the baseline.</summary>
    public string Reason
    {
        get
        {
            if (verdict.Recommended != verdict.Fixed)
            {
                return GainFromMoving();
            }

            double bestPct = Ways.Max(verdict.GainPct);
            return bestPct < 0.05 ? "Moving it would gain nothing." : $"Moving it would gain only {Pct(bestPct, 1)}.";
        }
    }

    /// <summary>The dates and tilts of the hand's moves.</summary>
    public string HandDates
    {
        get
        {
            Schedule schedule = verdict.ByHand.Schedule;
            Func<double, string> tilt = schedule.TiltDeg.Min() < 0 ? _compass.Facing : Degrees;
            return $"By hand, set it to {Listed([.. schedule.Periods.Select(period => $"{tilt(period.TiltDeg)} on {Date(period.FirstDay)}")])}. "
                + $"For a calendar of these dates, add --mode {schedule.Mode.Name()} --ics FILE.";
        }
    }

    /// <summary>How light was turned into kWh.</summary>
    public string Basis => (site.ArrayKwp is null ? $"The kWh are for an assumed {site.Array.Kwp:0.###} kWp; give yours with --kwp. They are" : "The kWh are")
        + $" irradiation-based and rough: {site.Array.Kwp:0.###} kWp × the light on the glass × {Sizing.PerformanceRatio} for losses. The price of parts is not counted.";

    private string Baseline => _compass.Facing(verdict.Fixed.Schedule.TiltDeg[0]);

    public string Name(Way way) => Pick(
        way,
        $"Fixed at {Degrees(way.Schedule.TiltDeg[0])}",
        $"By hand, {way.Schedule.Moves} moves",
        $"Automated, {way.Schedule.Mode.Name()}");

    /// <summary>The paragraphs that follow the three figures.</summary>
    public IEnumerable<string> Notes()
    {
        if (verdict.Recommended != verdict.Fixed && verdict.ByHand.Schedule.Moves > 0)
        {
            yield return HandDates;
            yield return $"{Contest()} {ControllerCosts()}";
        }
        else
        {
            yield return ControllerCosts();
        }

        yield return "Whatever the energy, automation saves the walk, and with an anemometer it stows the rack in a gale. "
            + "A fixed or hand-moved rack must hold any storm at its steepest tilt.";
        if (plan.Request.SnowMonths.Count > 0 && verdict.Recommended != verdict.Fixed)
        {
            yield return $"The snow rule keeps a fixed rack at {plan.Request.SnowMinTiltDeg:0.#}° or more all year, which costs it light in summer. "
                + $"In the snow months themselves, the gain from moving it is {Gain(SnowMonthsGainPct(), 1)}.";
        }
    }

    /// <summary>For an owner who is off the grid.</summary>
    public string Darkest()
    {
        DarkestMonth darkest = verdict.Darkest;
        string month = MonthName(darkest.Month);
        if (darkest.BestFixedTiltDeg is not double tiltDeg)
        {
            return $"{month} is the darkest month, and no tilt collects anything in it.";
        }

        string text = $"{month} is the darkest month. The best fixed tilt for it is {_compass.Facing(tiltDeg)}, which gives "
            + $"{Fixed(darkest.KwhDay(darkest.Month, tiltDeg), 2)} kWh a day then and {Fixed(verdict.Kwh(plan.Table.YearKwhM2(tiltDeg)), 0)} kWh a year.";
        int other = darkest.DarkestAt(tiltDeg);
        if (other == darkest.Month || plan.SteadiestFixedTiltDeg() is not double steadiestDeg)
        {
            return text;
        }

        return $"{text} At that tilt {MonthName(other)} is darker still, with {Fixed(darkest.KwhDay(other, tiltDeg), 2)} kWh a day. "
            + $"If you need the power all year, choose {_compass.Facing(steadiestDeg)}, at which no month gives less than {Fixed(darkest.LeastKwhDay(steadiestDeg), 2)} kWh a day.";
    }

    private string Pick(Way way, string fixedText, string byHand, string automated)
    {
        if (ReferenceEquals(way, verdict.Automated))
        {
            return automated;
        }

        return ReferenceEquals(way, verdict.Fixed) ? fixedText : byHand;
    }

    private string GainFromMoving()
    {
        Way way = verdict.Recommended;
        string gives = $"That gives {Fixed(way.Kwh - verdict.Fixed.Kwh, 0)} kWh a year, or {Pct(verdict.GainPct(way), 1)}, more than";
        if (SnowCaveat.FixedIgnoringSnow(plan) is not { } free)
        {
            return $"{gives} the best fixed tilt, {Baseline}.";
        }

        double fairPct = Percent.Gain(way.Kwh, verdict.Kwh(free.KwhM2));
        return $"{gives} a fixed rack that is held steep all year for snow, at {Baseline}. "
            + $"It gives {Pct(Math.Abs(fairPct), 1)} {(fairPct < 0 ? "less" : "more")} than the best fixed tilt that ignores snow, {_compass.Facing(free.TiltDeg[0])}.";
    }

    private string Contest()
    {
        double leadKwh = verdict.ByHand.Kwh - verdict.Automated.Kwh;
        string hand = $"{Spelled(verdict.ByHand.Schedule.Moves)} moves by hand";
        string controller = $"controller in {verdict.Automated.Schedule.Mode.Name()} mode";
        string lead = $"{Fixed(Math.Abs(leadKwh), Math.Abs(leadKwh) < 10 ? 1 : 0)} kWh a year";
        if (leadKwh < 0)
        {
            return $"The {controller} beats {hand} by {lead}.";
        }

        string level = verdict.BreakEvenKwp is double kwp ? $", as they would for any array up to {kwp:0.0} kWp" : "";
        return $"Here {hand} beat the {controller} by {lead}{level}.";
    }

    private string ControllerCosts()
    {
        Way automated = verdict.Automated;
        string use = $"The controller's figure is net of the {Fixed(automated.UseKwh, 0)} kWh that it uses";
        return verdict.Wind.Stowing is null
            ? $"{use}. {WindText.WhyNotCounted(verdict.Wind)}"
            : $"{use} and the {Fixed(automated.StowingKwh, 0)} kWh that it loses by stowing for wind.";
    }

    private double SnowMonthsGainPct()
    {
        int[] days = [.. Enumerable.Range(1, Year.Days).Where(day => plan.Request.SnowMonths.Contains(Year.MonthOf(day)))];
        return Percent.Gain(WhM2(verdict.Recommended.Schedule), WhM2(verdict.Fixed.Schedule));

        double WhM2(Schedule schedule) => days.Sum(day => plan.Table.WhM2(day, schedule.TiltDeg[day - 1]));
    }
}
