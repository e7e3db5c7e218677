using TiltController.Simulator;
using TiltController.Sites;
using TiltController.Solar;
using Xunit.Abstractions;

namespace TiltController.Firmware.Tests;

/// <summary>Sound racks in the recorded wind of real places, calms and all. Whatever calls the owner here is crying wolf.</summary>
public class RealWindTests(ITestOutputHelper output)
{
    private const double GustFactor = 1.2;

    private static readonly string[] Files = ["sand_point_tmy3.csv", "phoenix_nsrdb_tmy.csv", "piedmont_pvgis_csv.csv", "delhi_power_hourly.csv"];

    [SkippableFact, Needs(Needs.Shared)]
    public void A_sound_rack_breaks_no_rule_and_raises_at_most_one_false_alert_a_year()
    {
        string[] paths = [.. Files.Select(file => Repository.Shared("weather/" + file))];

        // The first has the strongest winds, and the most calms.
        Numbered.AssertNone(Numbered.Run(0, LongMode.IsOn ? 32 : 1, number =>
        {
            string path = paths[number % 4];
            var drive = (Fitted)((1 + (number / 4)) % 4);
            var rig = new Rig("2027-01-01", number % 32 < 16 ? Winter.Snow : Rig.Tropical, drive: drive);
            WindRecord record = WindRecord.Of(SiteFile.Parse($"[climate]\nweather_file = '{path}'", "wind.toml").Planning.Climate, GustFactor)!;
            rig.Sim.Schedule(new HourlyWind(record, GustFactor, rig.Site.Wind).Events(rig.Sim.Now, 365, []));

            rig.Do(FormattableString.Invariant($"stall above {rig.World.Plan.Wind.StallMps}")).Days(365);

            Owner owner = rig.World.Judge.Owner;
            int calls = rig.Sim.Trace.Zip(rig.Sim.Trace.Skip(1)).Count(rows => !rows.First.Alert && rows.Second.Alert);
            Numbered.Tell(output, number, rig, hasFailed: rig.Sim.Violations.Count > 0);
            output.WriteLine(
                $"{number}: {Path.GetFileName(path)}, {rig.Site.Name}, {drive}: {owner.Storms.Spells} storms, {calls} alerts, {owner.Alerts.FalseAlerts} false, "
                + $"{owner.Alerts.NeedlessHours:F1} h of alert with nothing wrong. {string.Join(", ", rig.Sim.Faults.CountBy(fault => fault.Text))}");
            rig.Dispose();
            Assert.InRange(owner.Alerts.FalseAlerts, 0, 1);
        }));
    }
}
