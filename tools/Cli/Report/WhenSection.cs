using TiltController.Sites;
using TiltController.Solar;
using static TiltController.Cli.Planning.Figures;

namespace TiltController.Cli.Report;

/// <summary>The report's dates and tilts: for one schedule, and then for its usual alternatives.</summary>
internal sealed class WhenSection(Site site, YearPlan plan, Schedule leading, MoveList moves, Charts charts)
{
    private const int MostMovesByHand = 6;

    private bool IsDaily => leading.Mode == ScheduleMode.Daily && leading.Moves > 0;

    public Html Section()
    {
        Move[] listed = IsDaily ? TwiceAMonth() : [.. moves.Of(leading)];
        Schedule[] others = Others();
        int rowsATable = (listed.Length + 1) / 2;
        return Html.Of($"""
            <section class="whole">
            <h2>When do I move it?</h2>
            <p>{Lead()} Tilt is measured from flat. {Facing(others)}{Lengths([.. listed, .. others.SelectMany(moves.Of)])}</p>
            <div class="columns">{listed.Chunk(rowsATable < 3 ? 4 : rowsATable).Select(part => MoveTable(leading, part))}</div>
            <div class="columns">{others.Select(each => Html.Of($"<div><h3>Or {each.Mode.Name()}: {Gain(each.GainPct, 1)}</h3>{MoveTable(each, moves.Of(each))}</div>"))}</div>
            <figure>
            <h3>The schedules over the light on the glass, by day and tilt</h3>
            {charts.YieldMap()}<figcaption><span class="keys">{charts.Lines().Reverse().Select(line => Charts.Key(line.Style, Title(line.Schedule.Mode)))}</span>
            The colours are smoothed over a month. They change slowly near the best tilt, so being a few degrees off or a few days late costs very little.</figcaption>
            </figure>
            </section>
            """);
    }

    private Move[] TwiceAMonth() =>
        [.. Enumerable.Range(1, 12).Select(Year.FirstDayOf).SelectMany(day => new[] { moves.On(leading, day), moves.On(leading, day + 15) })];

    private Schedule[] Others()
    {
        IEnumerable<Schedule> few = new[] { plan[ScheduleMode.HalfYearly], plan[ScheduleMode.Seasonal] }.Where(each => each.Moves <= MostMovesByHand);
        return [.. few.Append(moves.Chosen).Where(each => each.Mode != leading.Mode && each.Moves > 0)];
    }

    private string Lead()
    {
        if (IsDaily)
        {
            return "Daily mode moves a little every day. These are its tilts twice a month; --csv lists them all.";
        }

        return leading.Moves == 0 ? $"In {leading.Mode.Name()} mode, never: set it once." : $"On these dates every year, in {leading.Mode.Name()} mode.";
    }

    private string Facing(Schedule[] others) => charts.Lines().Select(line => line.Schedule).Concat([leading, .. others]).Any(each => each.TiltDeg.Min() < 0)
        ? $"A positive tilt faces {moves.Compass.Front}, and a negative one faces {moves.Compass.Back}."
        : $"The glass faces {moves.Compass.Front}.";

    private string Lengths(Move[] shown)
    {
        if (moves.Rack is null)
        {
            return "";
        }

        string source = site.RackIsMeasured
            ? " The actuator is measured from pin to pin."
            : " The actuator lengths, from pin to pin, are for the suggested linkage under Assumptions and not for a measured rack.";
        return shown.Any(move => move.LengthMm is null) ? $"{source} A dash marks a tilt that the linkage cannot reach." : source;
    }

    private Html MoveTable(Schedule schedule, IEnumerable<Move> rows)
    {
        int columns = moves.Rack is null ? 2 : 3;
        return Html.Table(
            new[] { "Date", "Tilt", site.RackIsMeasured ? "Actuator" : "Suggested actuator" }.Take(columns),
            rows.Select(move => new[]
            {
                schedule.Moves == 0 ? "All year" : Date(move.Day), Degrees(move.TiltDeg), move.LengthMm is { } mm ? $"{mm:0} mm" : "–",
            }.Take(columns)));
    }
}
