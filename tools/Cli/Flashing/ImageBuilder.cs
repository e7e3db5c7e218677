using System.Diagnostics;
using System.Text.RegularExpressions;
using TiltController.IlCheck;
using TiltController.Sites;

namespace TiltController.Cli.Flashing;

/// <summary>Compiles the firmware that the tool carries, with a site's plan, in a folder of its own.</summary>
internal static partial class ImageBuilder
{
    private const string Project = "tools/DeviceBuild/Image.csproj";
    private const int MostErrors = 20;

    // The build takes no settings from the folders above it, and leaves no process behind.
    private static readonly string[] Isolation =
    [
        "-noAutoResponse", "-nodeReuse:false", "-terminalLogger:off", "-verbosity:quiet",
        "-p:Configuration=Release;ImportDirectoryBuildProps=false;ImportDirectoryBuildTargets=false",
        "-p:ImportDirectoryPackagesProps=false;DiscoverEditorConfigFiles=false;DiscoverGlobalAnalyzerConfigFiles=false",
    ];

    public static async Task<DeviceImage> BuildAsync(SiteBuild site, PackageFeed feed, CancellationToken cancel)
    {
        using var work = new WorkFolder();
        DeviceFiles.CopyTo(work.Root, site.OtherDriveFolder);
        await File.WriteAllTextAsync(Path.Combine(work.Root, "firmware", "SitePlan.g.cs"), site.Source, cancel);

        ToolRun restore = await DotnetAsync(work.Root, ["restore", Project, .. feed.Configure(work.Root)], cancel);
        if (restore.ExitCode != 0)
        {
            throw feed.Explain(Errors(restore));
        }

        // A semicolon would end the property. The compiler's task also takes spaces between symbols.
        ToolRun build = await DotnetAsync(work.Root, ["build", Project, "--no-restore", "-p:DefineConstants=" + string.Join("%20", site.Symbols)], cancel);
        if (build.ExitCode != 0)
        {
            throw new InputException($"the firmware does not build:{ToolRun.Quote(Errors(build))}");
        }

        string output = Path.Combine(work.Root, "out");
        DeviceImage image = DeviceImage.Gather(output);
        string[] misfits = [.. Misfits(image, output)];
        return misfits.Length == 0 ? image : throw new InputException(string.Join('\n', misfits));
    }

    /// <summary>Every reason that the pinned runtime could not run the image.</summary>
    private static IEnumerable<string> Misfits(DeviceImage image, string folder)
    {
        string Dll(string name) => Path.Combine(folder, name + ".dll");
        var findings = DeviceAssembly.Check(Dll(DeviceImage.FirmwareName), Pinned.Libraries.Select(library => Dll(library.Assembly!)));
        if (findings.Count > 0)
        {
            yield return $"the firmware has code that nanoCLR runs wrongly:{ToolRun.Quote(findings.Select(finding => finding.ToString()))}";
        }

        string[] mismatches = image.Mismatches(Pinned.Libraries.ToDictionary(library => library.Assembly!, library => library.NativeChecksum));
        if (mismatches.Length > 0)
        {
            yield return $"the packages do not fit the runtime {Pinned.Runtime}:{ToolRun.Quote(mismatches)}\n  Restore the official packages, at the versions in firmware/packages.config.";
        }

        TableUse[] over = [.. image.Firmware.Tables.Where(table => table.Pct >= TableUse.BudgetPct)];
        if (over.Length > 0)
        {
            yield return $"the firmware is too large. Each of its tables must stay under {TableUse.BudgetPct}% full:{ToolRun.Quote(over.Select(table => table.ToString()))}";
        }
    }

    private static async Task<ToolRun> DotnetAsync(string folder, string[] arguments, CancellationToken cancel)
    {
        var start = new ProcessStartInfo("dotnet", [.. arguments, .. Isolation]) { WorkingDirectory = folder };
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE"] = "1";

        // Under `dotnet run`, these lead to whichever SDK started this tool.
        start.Environment.Remove("MSBUILD_EXE_PATH");
        start.Environment.Remove("MSBuildExtensionsPath");
        start.Environment.Remove("MSBuildSDKsPath");

        ToolRun? run = await ExternalTool.RunAsync(start, hear: null, cancel);
        bool lacksSdk = run == null || (run.ExitCode != 0 && NoSdk().IsMatch(run.Output));
        return lacksSdk ? throw new InputException("building needs the .NET 10 SDK. Install it, and put `dotnet` on the PATH.") : run!;
    }

    /// <summary>MSBuild's errors without the project's temporary path or a task's stack trace, or else all that it said.</summary>
    private static string[] Errors(ToolRun run)
    {
        string[] errors = [.. run.Lines.Select(line => ErrorLine().Match(line)).Where(match => match.Success).Select(match => match.Result("${source}${text}"))];
        return [.. (errors.Length > 0 ? errors : run.Lines).Distinct().Take(MostErrors)];
    }

    [GeneratedRegex(@"(?<source>[^/\\]+\.cs\([\d,]+\): )?\berror (?:: +)?(?!at )(?<text>[^\s:\[].*?)(?: \[[^\]]+proj\])?$")]
    private static partial Regex ErrorLine();

    [GeneratedRegex("No .NET SDKs were found|A compatible .NET SDK was not found")]
    private static partial Regex NoSdk();
}
