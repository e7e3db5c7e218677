using TiltController.Control;
using TiltController.Solar;
using Xunit.Abstractions;

namespace TiltController.Firmware.Tests;

public class SoakTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(Fitted.Stepper)]
    [InlineData(Fitted.Reed)]
    [MoreData(Fitted.Hall)]
    public void Years_of_daily_moves_storms_and_outages_end_on_the_plan(Fitted drive)
    {
        // Without a deadband, so that the whole 0.3° is a bound on error.
        using var rig = new Rig(
            "2027-04-01", options: new() { Mode = Mode.Daily }, change: site => site with { Schedule = site.Schedule with { DeadbandDeg = 0 } }, drive: drive);
        int days = LongMode.IsOn ? 3650 : 365;
        DateTime start = rig.Sim.Now;
        var random = new Random(62817);
        int storms = 0;
        int outages = 0;
        for (int day = 0; day < days - 10; day++)
        {
            rig.Sim.RunUntil(start.AddDays(day).AddHours(random.NextDouble() * 12));
            double luck = random.NextDouble();
            if (luck < 0.06)
            {
                storms++;
                rig.Do($"wind {random.Next(12, 35)}").Minutes(random.Next(5, 600)).Do("wind 4");
            }
            else if (luck < 0.09)
            {
                outages++;
                rig.Do(luck < 0.075 ? "power off" : $"power off after {random.Next(1, drive == Fitted.Stepper ? 800 : 8)} steps").Hours(random.Next(1, 48)).Do("power on");
            }

            rig.Do("power on");
        }

        rig.World.Drive.CutAfterSteps = null;
        rig.Do("power on").Sim.RunUntil(start.AddDays(days));

        output.WriteLine(
            $"{storms} storms, {outages} outages, {rig.Sim.Moves.Count} moves, {rig.Sim.FlashWrites} flash writes, {rig.Sim.MotorHours:F1} motor hours, "
            + $"ending {Math.Abs(rig.TiltDeg - rig.PlannedDeg(ScheduleMode.Daily)):F3}° off.");
        rig.AssertAt(rig.PlannedDeg(ScheduleMode.Daily), withinDeg: 0.3);
        rig.AssertReported();

        // 64 blocks of 100,000 erases each would bear 6,400,000 if levelled. This bound is one block's life in ten years.
        Assert.InRange(rig.Sim.FlashWrites, days, 100_000 * days / 3650);
    }
}
