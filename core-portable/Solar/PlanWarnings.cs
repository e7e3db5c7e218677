namespace TiltController.Solar;

/// <summary>What a user should know before trusting a plan.</summary>
internal static class PlanWarnings
{
    // Most racks stop a little short of midsummer's best tilt. That is listed with the constraints' costs, not warned of.
    private const double NotableLossPct = 0.5;

    public static List<string> Of(YearPlan plan)
    {
        var warnings = new List<string>();
        PlanRequest request = plan.Request;
        double fromEquatorDeg = Math.Abs(request.LatitudeDeg);
        if (request.Method == Method.Soulayman && !Soulayman.Covers(request.LatitudeDeg))
        {
            warnings.Add($"Soulayman's polynomial is meant for latitudes of 40-66°, and this site is at {fromEquatorDeg:0.##}°. The hourly method suits any latitude.");
        }

        if (request.Method is Method.MonthlyMean or Method.Extraterrestrial && fromEquatorDeg > 66)
        {
            warnings.Add($"The {request.Method.Name()} method overrates a low sun. Use the hourly method beyond 66° of latitude.");
        }

        if (plan.BestFixed.GainPct >= NotableLossPct)
        {
            WarnOfPoorBaseline(plan, warnings);
        }

        WarnOfYard(request, warnings);
        if (request.MinTiltDeg > -90 || request.MaxTiltDeg < 90)
        {
            WarnOfNarrowRange(plan, warnings);
        }

        return warnings;
    }

    private static void WarnOfPoorBaseline(YearPlan plan, List<string> warnings) => warnings.Add(
        $"The {plan.Request.Method.Name()} method's fixed tilt is {plan[ScheduleMode.Fixed].TiltDeg[0]:0.0}°, but {plan.BestFixed.TiltDeg[0]:0.0}° collects "
        + $"{plan.BestFixed.GainPct:0.0}% more. The verdict counts from the better one. Other gains count from the method's, and so look too large.");

    private static void WarnOfYard(PlanRequest request, List<string> warnings)
    {
        Yard yard = request.Yard;
        if (request.Method != Method.Hourly && !yard.IsPlain(request.LatitudeDeg))
        {
            warnings.Add("The papers' methods choose their tilts for open ground that faces the equator. Only the hourly method allows for the azimuth, horizon and rows.");
        }

        // PVGIS and others count from the south, so their 0 is the compass's 180.
        double fromEquatorDeg = Math.Abs(Math.IEEERemainder(yard.FacingDeg(request.LatitudeDeg) - Yard.EquatorDeg(request.LatitudeDeg), 360));
        if (fromEquatorDeg > 90)
        {
            warnings.Add($"An azimuth of {yard.AzimuthDeg:0.#}° faces away from the equator. It is a compass bearing: north is 0, east 90, south 180 and west 270.");
        }

        if (yard is { Rows: 1, RowPitchM: not null })
        {
            warnings.Add("The row pitch does nothing with a single row. Give the number of rows too.");
        }
    }

    private static void WarnOfNarrowRange(YearPlan plan, List<string> warnings)
    {
        var rack = new TiltRange(plan.Request.MinTiltDeg, plan.Request.MaxTiltDeg, 0);
        double free = 0, limited = 0, lowestDeg = 90, highestDeg = -90;
        for (int month = 1; month <= 12; month++)
        {
            double[] curve = plan.Table.MonthSum(month);
            double bestDeg = TiltCurve.BestDeg(curve, TiltRange.Any);
            if (!TiltCurve.IsDark(curve))
            {
                free += TiltCurve.At(curve, bestDeg);
                limited += TiltCurve.At(curve, TiltCurve.BestDeg(curve, rack));
                (lowestDeg, highestDeg) = (Math.Min(lowestDeg, bestDeg), Math.Max(highestDeg, bestDeg));
            }
        }

        double lossPct = Percent.Loss(limited, free);
        if (lossPct >= NotableLossPct)
        {
            warnings.Add($"The tilt range {rack.MinDeg:0.#}° to {rack.MaxDeg:0.#}° costs {lossPct:0.0}% in monthly mode. The best monthly tilts run from {lowestDeg:0.#}° to {highestDeg:0.#}°.");
        }
    }
}
