using System.Text;
using TiltController.Cli.Monitoring;
using TiltController.Control;

namespace TiltController.Cli.Tests;

public class MonitorTests
{
    [SkippableFact]
    public async Task The_console_is_shown_whole_without_its_noise_through_a_restart_and_an_unplugging()
    {
        using var port = new PseudoTerminal();
        await using var monitor = await RunningMonitor.StartAsync(port.Name);
        var board = SimulatedBoard.PowerUp().After(90, "alarm on").After(1, "power off").After(3, "alarm off", "power on");
        int sent = port.Relay(board);
        await monitor.ShowsLinesAsync(sent);

        port.Unplug();
        await monitor.TellsAsync("is gone");
        port.PlugIn();
        await monitor.TellsAsync("is back");
        await monitor.ShowsLinesAsync(port.Relay(board.After(1, "power off").After(3, "power on"), sent));

        Assert.Equal(0, await monitor.InterruptAsync());
        Assert.Equal(board.Console.Select(line => FaultRemedy.AddTo(line.Text)), monitor.Lines);
        Assert.Equal(3, monitor.Lines.Count(line => line == $"TiltController {Controller.Version}, Scheune Süd"));
        Assert.Contains($"2027-01-15 00:00 F18 Driver alarm. {Fault.DriverAlarm.Remedy}", monitor.Lines);
        Assert.Contains($"Log: 2027-01-15 00:00 F18 Driver alarm. {Fault.DriverAlarm.Remedy}", monitor.Lines);
    }

    [SkippableFact]
    public async Task It_can_be_interrupted_while_the_board_is_away()
    {
        using var port = new PseudoTerminal();
        await using var monitor = await RunningMonitor.StartAsync(port.Name, "--restart");
        await monitor.TellsAsync("Press its reset button");
        port.Unplug();
        await monitor.TellsAsync("is gone");

        Assert.Equal(0, await monitor.InterruptAsync());
    }

    /// <summary>A read waits a tenth of a second, and the boards are pulled out within a few milliseconds of that.</summary>
    [SkippableFact]
    public async Task A_board_that_is_unplugged_just_as_a_read_gives_up_is_found_gone()
    {
        for (int round = 0; round < LongMode.Count(quick: 2, ci: 8, full: 32); round++)
        {
            await Task.WhenAll(Enumerable.Range(92, 16).Select(ms => Task.Factory.StartNew(() => UnplugAfter(ms), TaskCreationOptions.LongRunning)));
        }

        static void UnplugAfter(int ms)
        {
            using var terminal = new PseudoTerminal();
            using IBoardPort port = BoardPort.Open(terminal.Name);
            using var hand = new Timer(_ => terminal.Unplug(), null, ms, Timeout.Infinite);
            var buffer = new byte[IBoardPort.LongestRead];

            Assert.Contains(null, Enumerable.Range(0, 300).Select(_ => port.Read(buffer)));
        }
    }

    [Theory]
    [InlineData("ttyUSB9", "there is no port")]
    [InlineData("notes.txt", "notes.txt")]
    [InlineData("", "port")]
    public void What_is_not_a_port_is_bad_input(string name, string message)
    {
        using var folder = new TempFolder();
        string notes = folder.Write("notes.txt", "mine");
        var run = Tiltctl.Run("monitor", "--port", folder.File(name));

        Assert.Equal((2, "", "mine"), (run.Status, run.Out, File.ReadAllText(notes)));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("Log: 2027-01-15 09:00 F31 Clock not found", true)]
    [InlineData("2027-01-15 09:00 F31 Clock not found. Other firmware's advice.", false)]
    [InlineData("(no date) F31 As older firmware put it", true)]
    [InlineData("Board: last restart (UNEXPECTED): F31", true)]
    [InlineData("2027-01-15 09:00 Cleared F31", false)]
    [InlineData("TiltController 0.2.0, Field F31", false)]
    [InlineData("F99 From a later release", false)]
    public void A_fault_that_comes_without_its_remedy_is_given_it(string line, bool isGiven) =>
        Assert.Equal(isGiven ? $"{line}. {Fault.ClockMissing.Remedy}" : line, FaultRemedy.AddTo(line));

    [Theory]
    [InlineData("one line|two", "one ", "line\r", "\ntwo\r\n")]
    [InlineData("é", "\u00C3", "\u00A9\n")]
    [InlineData("[2Jnothing is cleared", "\u001B[2Jnothing is cleared\n")]
    [InlineData("one bad byte\uFFFDloses no more", "one bad byte\u00FFloses no more\n")]
    [InlineData("", "\0x\u0080NFDBGV1\0\n\r\n")]
    public void Lines_are_joined_across_reads_and_hold_only_text(string expected, params string[] reads)
    {
        var console = new ConsoleReader(new FakeConsole(reads));

        Assert.Equal(expected, string.Join('|', reads.SelectMany(_ => console.Read()!)));
    }

    /// <summary>The command, running in this process until it is interrupted.</summary>
    private sealed class RunningMonitor : IAsyncDisposable
    {
        private readonly CancellationTokenSource _interrupt = new();
        private readonly SharedText _output = new();
        private readonly SharedText _error = new();
        private readonly Task<int> _run;

        private RunningMonitor(string[] args) => _run = Program.RunAsync(args, new Terminal(_output, _error), _interrupt.Token);

        public string[] Lines => _output.ToString().Split('\n')[..^1];

        public static async Task<RunningMonitor> StartAsync(string port, params string[] options)
        {
            var monitor = new RunningMonitor(["monitor", "--port", port, .. options]);
            await monitor.TellsAsync("Listening");
            return monitor;
        }

        public Task TellsAsync(string news) => UntilAsync(() => _error.ToString().Contains(news, StringComparison.Ordinal));

        public Task ShowsLinesAsync(int count) => UntilAsync(() => Lines.Length >= count);

        public async Task<int> InterruptAsync()
        {
            await _interrupt.CancelAsync();
            return await _run;
        }

        public async ValueTask DisposeAsync()
        {
            await InterruptAsync();
            _interrupt.Dispose();
            await _output.DisposeAsync();
            await _error.DisposeAsync();
        }

        private async Task UntilAsync(Func<bool> holds)
        {
            for (int waits = 0; !holds(); waits++)
            {
                Assert.True(waits < 3000 && !_run.IsCompleted, $"It never happened.\n{_error}{_output}");
                await Task.Delay(20);
            }
        }
    }

    private sealed class SharedText : TextWriter
    {
        private readonly System.Collections.Concurrent.ConcurrentQueue<char> _letters = new();

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => _letters.Enqueue(value);

        public override string ToString() => new([.. _letters]);
    }
}
