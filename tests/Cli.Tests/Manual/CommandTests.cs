using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace TiltController.Cli.Tests.Manual;

/// <summary>Types a page's commands in order, as a reader would, in a folder that has the checkout's site files.</summary>
/// <remarks>These run alone, because they change the working folder.</remarks>
[CollectionDefinition(nameof(CommandTests), DisableParallelization = true)]
[Collection(nameof(CommandTests))]
public sealed partial class CommandTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);
    private static bool _hasStartedProcess;

    private readonly TempFolder _folder = new();
    private readonly string _formerFolder = Environment.CurrentDirectory;

    public CommandTests()
    {
        Environment.CurrentDirectory = _folder.Root;
        Directory.CreateDirectory(_folder.File("firmware"));
        Directory.CreateDirectory(_folder.File("examples"));
        foreach (string file in Directory.GetFiles(Repository.File("examples")).Append(Repository.File("firmware/site.toml")))
        {
            File.Copy(file, _folder.File(Path.GetRelativePath(Repository.Root, file)));
        }
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = _formerFolder;
        _folder.Dispose();
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/deciding/README.md")]
    [InlineData("docs/deciding/yard.md")]
    [InlineData("docs/building/sizing.md")]
    [InlineData("docs/building/desk.md")]
    public async Task The_commands_that_need_no_board_succeed(string page)
    {
        string[][] commands =
        [
            .. new Page(Repository.File(page)).CodeLines
                .Where(line => Tool().IsMatch(line))
                .Select(line => CommandLineParser.SplitCommandLine(Tool().Replace(line, "")).ToArray()),
        ];

        Assert.NotEmpty(commands);
        foreach (string[] args in commands)
        {
            await (args[0] switch
            {
                // Building would download nanoFramework's packages. BuildTests gives it a feed of its own.
                "build" => Task.CompletedTask,

                // It needs a board. MonitorTests gives it a simulated one.
                "monitor" => Task.CompletedTask,
                "flash" => AssertSucceedsAsync([.. args, "--dry-run"]),
                "weather" => AssertDownloadsAsync(args),
                "bench" => AssertServesAsync([.. args, "--port", "0"]),
                _ => AssertSucceedsAsync(args),
            });
        }
    }

    [Fact]
    public void The_README_gives_the_examples_present_verdict()
    {
        var verdict = Tiltctl.Json("plan", Repository.File("firmware/site.toml"))["verdict"]!;
        string GainPct(string way) => FormattableString.Invariant($"{(double)verdict[way]!["gain_pct"]!:0.0}%");
        string readme = File.ReadAllText(Repository.File("README.md"));

        Assert.Contains($"by hand gain {GainPct("by_hand")}", readme);
        Assert.Contains($"controller gains {GainPct("automated")}", readme);
    }

    /// <summary>A process spends most of a second on starting, so by default only the first command gets one.</summary>
    private static async Task AssertSucceedsAsync(string[] args)
    {
        if (_hasStartedProcess && !LongMode.RunsMore)
        {
            var run = Tiltctl.Run(args);
            Assert.True(run.Status == 0, $"tiltctl {string.Join(' ', args)}\n{run.Error}");
            return;
        }

        _hasStartedProcess = true;
        using Process tool = Start(args);
        string[] printed = await Task.WhenAll(tool.StandardOutput.ReadToEndAsync(), tool.StandardError.ReadToEndAsync()).WaitAsync(Patience);
        await tool.WaitForExitAsync();

        Assert.True(tool.ExitCode == 0, $"tiltctl {string.Join(' ', args)}\n{printed[1]}");
    }

    /// <summary>From a stand-in on loopback. No test may ask the real service.</summary>
    private static async Task AssertDownloadsAsync(string[] args)
    {
        double Degrees(string option) => double.Parse(args[Array.IndexOf(args, option) + 1], System.Globalization.CultureInfo.InvariantCulture);
        using var pvgis = new Planning.FakePvgis(Planning.FakePvgis.Reply(200, Planning.FakePvgis.Year(Degrees("--latitude"), Degrees("--longitude"))));
        await AssertSucceedsAsync([.. args, "--service", pvgis.Address]);
    }

    private static async Task AssertServesAsync(string[] args)
    {
        using Process tool = Start(args);
        try
        {
            Assert.StartsWith("http://127.0.0.1:", await tool.StandardOutput.ReadLineAsync().WaitAsync(Patience));
        }
        finally
        {
            tool.Kill();
            await tool.WaitForExitAsync();
        }
    }

    private static Process Start(string[] args) => Process.Start(new ProcessStartInfo("dotnet", [typeof(Program).Assembly.Location, .. args])
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    })!;

    [GeneratedRegex("^(tiltctl|dotnet run --project tools/Cli --) ")]
    private static partial Regex Tool();
}
