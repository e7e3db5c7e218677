using System.Collections.Concurrent;
using TiltController.Control;
using TiltController.Solar;
using Xunit.Abstractions;

namespace TiltController.Firmware.Tests;

/// <summary>
/// Cuts the power at every stored byte and in every burst of an operation, and again during each recovery: at one
/// point that sweeps through it from one run to the next, or with TILT_LONG=1 at every point.
/// </summary>
public class PowerCutTests(ITestOutputHelper output)
{
    // The log is written a minute after the last thing that happened.
    private const double SettleMinutes = 1.6;

    [Theory]
    [InlineData(Fitted.Stepper)]
    [MoreData(Fitted.Hall)]
    [MoreData(Fitted.Reed)]
    public void A_move_ends_at_the_right_tilt_whenever_it_is_cut(Fitted drive) => Sweep(
        () => Prepared(drive, "2027-05-31").Until("2027-06-01 03:00"),
        begin: _ => { },
        modes: [ScheduleMode.Monthly]);

    [Theory]
    [InlineData(Fitted.Reed)]
    [MoreData(Fitted.Stepper)]
    [MoreData(Fitted.Hall)]
    public void A_homing_ends_at_the_right_tilt_whenever_it_is_cut(Fitted drive) => Sweep(
        () =>
        {
            Rig rig = Prepared(drive, "2027-05-20");
            rig.Panel.Menu("Re-home").Point("Re-home");
            return rig;
        },
        begin: rig => rig.Do("press select"),
        modes: [ScheduleMode.Monthly]);

    [Theory]
    [InlineData(Fitted.Hall)]
    [MoreData(Fitted.Stepper)]
    [MoreData(Fitted.Reed)]
    public void A_change_of_mode_is_kept_or_lost_whole_whenever_it_is_cut(Fitted drive) => Sweep(
        () =>
        {
            Rig rig = Prepared(drive, "2027-05-20");
            rig.Panel.Menu("Mode").Point("Quarterly");
            return rig;
        },
        begin: rig => rig.Do("press select"),
        modes: [ScheduleMode.Monthly, ScheduleMode.Quarterly]);

    /// <summary>The mode is chosen on the panel over a different default, so that losing the settings would show.</summary>
    private static Rig Prepared(Fitted drive, string start) => new Rig(
        start, options: new() { Mode = Mode.Monthly }, change: site => site with { Schedule = site.Schedule with { Mode = Mode.Fixed } }, drive: drive).Seconds(6);

    /// <summary>Runs on undisturbed, and lists a cut for each byte that is written and each tick in which the motor makes steps.</summary>
    private static List<string> PossibleCuts(Rig rig)
    {
        (long firstStep, long firstByte) = (rig.Steps, rig.World.Flash.BytesWritten);
        var cuts = new List<string>();
        for (long endUs = rig.World.UsAt(rig.Sim.Now.AddMinutes(SettleMinutes)); rig.World.NowUs < endUs;)
        {
            long before = rig.Steps;
            if (rig.Seconds(rig.Sim.IsMotorOn ? 0.001 : 0.1).Steps > before)
            {
                // Alternately on a burst's last step and in its middle.
                cuts.Add($"power off after {(cuts.Count % 2 == 0 ? rig.Steps : (before + rig.Steps + 1) / 2) - firstStep} steps");
            }
        }

        Assert.Equal("automatic", rig.Sim.State);
        return [.. cuts, .. Enumerable.Range(0, (int)(rig.World.Flash.BytesWritten - firstByte) + 1).Select(count => $"power off after {count} bytes")];
    }

    private static Rig Cut(Rig rig, string cut, Action<Rig> begin)
    {
        rig.Sim.Do(cut);
        begin(rig);
        rig.Minutes(SettleMinutes);
        Assert.False(rig.Sim.IsPowered, $"\"{cut}\" never happened.");
        return rig;
    }

    private static void PowerOn(Rig rig) => rig.Do("power on");

    /// <summary>Runs until the controller has been back in charge for some seconds.</summary>
    private static Rig Recover(Rig rig)
    {
        DateTime end = rig.Do("power on").Sim.Now.AddMinutes(SettleMinutes);
        while (rig.Seconds(1).Sim.State != "automatic" && rig.Sim.Now < end)
        {
        }

        return rig.Seconds(3);
    }

    private void Sweep(Func<Rig> prepare, Action<Rig> begin, ScheduleMode[] modes)
    {
        using Rig undisturbed = prepare();
        begin(undisturbed);
        List<string> cuts = PossibleCuts(undisturbed);
        Assert.True(cuts.Count > 100);
        var endedIn = new ConcurrentDictionary<ScheduleMode, bool>();
        int runs = 0;
        string[] failures = Numbered.Run(0, cuts.Count, number =>
        {
            int index = number % cuts.Count;
            using Rig dark = Cut(prepare(), cuts[index], begin);
            using Rig once = dark.Twin();
            PowerOn(once);
            List<string> again = PossibleCuts(once);
            Check(once, cuts[index]);
            foreach (string second in LongMode.IsOn ? again : [again[index * 37 % again.Count]])
            {
                using Rig twice = Cut(dark.Twin(), second, PowerOn);
                Check(Recover(twice), $"{cuts[index]}, then {second}");
            }
        });

        Numbered.AssertNone(failures);
        Assert.Empty(Numbered.ArePicked ? [] : modes.Except(endedIn.Keys));
        output.WriteLine($"{cuts.Count} first cuts, {runs} runs.");

        void Check(Rig rig, string story)
        {
            Interlocked.Increment(ref runs);
            string screen = rig.Panel.Wake().Text;
            ScheduleMode mode = Assert.Single(modes, mode => screen.Contains($"Mode   {mode}", StringComparison.Ordinal));
            endedIn[mode] = true;
            bool isRight = Math.Abs(rig.TiltDeg - rig.PlannedDeg(mode)) < rig.LandsWithinDeg && rig.Sim.Faults.Count == 0 && rig.Sim.State == "automatic";
            Assert.True(isRight, $"{story}: at {rig.TiltDeg}°\n{screen}");
        }
    }
}
