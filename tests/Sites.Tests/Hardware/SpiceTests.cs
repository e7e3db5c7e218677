using System.Diagnostics;
using System.Text.RegularExpressions;

namespace TiltController.Sites.Tests.Hardware;

/// <summary>Runs the netlists of hardware/spice at their corners, and holds them to the drawing.</summary>
public class SpiceTests
{
    // What the ESP32 reads as low and as high.
    private const double LowV = 0.8;
    private const double HighV = 2.5;

    [Theory]
    [InlineData("enable.cir", 9)]
    [InlineData("alarm.cir", 9)]
    [InlineData("watchdog.cir", 10)]
    public void A_netlist_has_the_drawn_parts_with_their_values_and_connections(string name, int count)
    {
        var circuit = new Circuit();
        var parts = Regex.Matches(Netlist(name), @"(?m)^M?([RCQD]\d+) (.+) (\S+)$")
            .Select(line => (Ref: line.Groups[1].Value, Nodes: line.Groups[2].Value.Split(' '), Value: line.Groups[3].Value))
            .ToList();
        var ends = parts.SelectMany(part => part.Nodes.Select((node, index) => (Node: node, Pins: PinsAt(part.Ref, index))));

        Assert.Equal(count, parts.Count);
        Assert.All(parts.Where(part => part.Ref[0] is 'R' or 'C'), part => Assert.Equal(1, Size(part.Value) / circuit.Size(part.Ref), 1e-9));
        Assert.All(ends.GroupBy(end => end.Node), node => Assert.Contains(
            node.Key == "0" ? ["GND"] : node.First().Pins,
            net => node.All(end => end.Pins.Any(pin => circuit.Joined(pin, net)))));

        // A resistor or a capacitor may lie either way round.
        static string[] PinsAt(string part, int index) => part[0] switch
        {
            'Q' => [$"{part}.{(part == "Q5" ? "DGS" : "CBE")[index]}"],
            'D' => [$"{part}.{"AK"[index]}"],
            _ => [part + ".1", part + ".2"],
        };
    }

    [SkippableTheory, Needs(Needs.Ngspice)]
    [InlineData("supply=20", "threshold=4")]
    [MoreData("supply=28", "threshold=2")]
    public void The_driver_starts_gently_only_when_enabled_and_is_drained_before_a_retry(params string[] corner)
    {
        var measured = Run("enable.cir", corner);

        Assert.InRange(measured["unasked_v"], 0, 1);
        Assert.InRange(measured["inrush_a"], 0, 5);
        Assert.InRange(measured["ready_s"], 0, 0.05);
        Assert.InRange(measured["drop_v"], 0, 0.25);
        Assert.InRange(measured["gate_v"], 7, 15);
        Assert.InRange(measured["after_10_s_v"], 0, 1);
    }

    [SkippableTheory, Needs(Needs.Ngspice)]
    [InlineData("schmitt=2.35")]
    [MoreData("schmitt=1.25")]
    public void The_mask_hides_a_starting_driver_but_neither_a_trip_nor_the_stop_switch(params string[] corner)
    {
        var measured = Run("alarm.cir", corner);

        Assert.All(["healthy_v", "switched_off_v"], name => Assert.InRange(measured[name], 0, LowV));
        Assert.All(["tripped_v", "stopped_v"], name => Assert.InRange(measured[name], HighV, 3.3));
        Assert.InRange(measured["mask_s"], 0.7, ReferenceDesign.Site.Drive.EnableDelayMs / 1000.0);
    }

    [SkippableTheory, Needs(Needs.Ngspice)]
    [InlineData("tick=0.1")]
    [MoreData("tick=0.002")]
    public void A_heartbeat_clears_the_watchdog_and_a_stuck_pin_lets_it_reset_the_board(params string[] corner)
    {
        var measured = Run("watchdog.cir", corner);

        Assert.All(["clear_v", "running_v", "released_v"], name => Assert.InRange(measured[name], HighV, 3.4));
        Assert.InRange(measured["stuck_v"], -0.1, 0.1);
        Assert.InRange(measured["timeout_s"], 55, 65);
        Assert.InRange(measured["reset_s"], 0.01, 0.1);
    }

    private static string Netlist(string name) => File.ReadAllText(Repository.File("hardware/spice/" + name));

    private static double Size(string value) => ReferenceDesign.Number(value[..^1]) * value[^1] switch { 'k' => 1e3, 'u' => 1e-6, _ => 1e-9 };

    /// <returns>The netlist's measurements, by name.</returns>
    private static Dictionary<string, double> Run(string name, string[] parameters)
    {
        using var folder = new TempFolder();
        string netlist = parameters.Aggregate(
            Netlist(name), (text, parameter) => Regex.Replace(text, $@"(?m)(?<=^\.param ){parameter.Split('=')[0]}=.*", parameter));
        using var spice = Start(folder.Write(name, netlist));
        var errors = spice.StandardError.ReadToEndAsync();
        string output = spice.StandardOutput.ReadToEnd();
        spice.WaitForExit();

        Assert.All(parameters, parameter => Assert.Contains(".param " + parameter, netlist));
        Assert.True(spice.ExitCode == 0, errors.Result);
        return Regex.Matches(output, @"(?m)^(\w+_[vas]) *= *(\S+)").ToDictionary(line => line.Groups[1].Value, line => ReferenceDesign.Number(line.Groups[2].Value));
    }

    private static Process Start(string path)
    {
        Skip.If(Needs.NgspicePath is null, "ngspice is not installed.");
        return Process.Start(new ProcessStartInfo(Needs.NgspicePath, ["-b", path]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
    }
}
