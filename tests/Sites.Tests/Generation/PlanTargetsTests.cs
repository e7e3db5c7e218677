using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json;
using TiltController.Control;
using TiltController.Solar;

namespace TiltController.Sites.Tests;

/// <summary>Builds real projects that import firmware/Plan.targets, and runs what they compile.</summary>
public sealed class PlanTargetsTests : IDisposable
{
    private const string AwkwardSite = """
        name = "\"; } \\u0022 */ \n\r\t\u0000 \u2028 {x} $(y) اصفهان 🌞"
        latitude = 32.64
        [climate]
        weather_file = "months.csv"
        """;

    private static readonly double[] IsfahanKwhM2Day = [3.25, 4.38, 5.09, 5.98, 6.85, 7.50, 7.07, 6.74, 5.98, 4.67, 3.50, 2.99];

    private static readonly string Configuration = typeof(Plan).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    private static readonly string Imports = $"""
        <ItemGroup><Reference Include="{typeof(Plan).Assembly.Location}" /></ItemGroup>
        <Import Project="{Repository.File("firmware/Plan.targets")}" />
        """;

    private readonly TempFolder _folder = new();

    private string Compiled => _folder.File("out/App.dll");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_SDK_project_compiles_the_plan_and_follows_the_site_and_its_weather_file()
    {
        _folder.Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net{Environment.Version.Major}.0</TargetFramework><OutDir>out/</OutDir></PropertyGroup>
              {Imports}
            </Project>
            """);
        string site = _folder.Write("my site.toml", AwkwardSite);
        WriteMonths(1);

        // The generator was built with these tests, and other tests may be using what it references.
        string[] options = ["-p:SiteFile=my site.toml", "-p:BuildProjectReferences=false", $"-p:Configuration={Configuration}"];
        string log = Build(0, [.. options, "-restore", "-p:RestoreRecursive=false"]);
        Assert.Matches("warning : my site.toml: .*not measured", log);
        string first = CompiledPlan();
        Assert.Equal(PlanOf(site), first);

        var built = File.GetLastWriteTimeUtc(Compiled);
        Build(0, options);
        Assert.Equal(built, File.GetLastWriteTimeUtc(Compiled));

        // A copied file can be older than the build.
        File.SetLastWriteTimeUtc(WriteMonths(0.7), built.AddYears(-1));
        Build(0, options);
        Assert.NotEqual(first, CompiledPlan());
        Assert.Equal(PlanOf(site), CompiledPlan());

        File.AppendAllText(site, "\n[pins]\nstep = 12\n");
        Assert.Contains("error : my site.toml, line 6: pins.step is GPIO 12", Build(1, options));
    }

    /// <summary>Such a project builds a generator of its own, which takes longer than all the other tests here.</summary>
    [Theory]
    [InlineData(false)]
    [MoreData(true)]
    public void An_old_style_project_compiles_the_default_site(bool buildsGenerator)
    {
        string generator = Repository.File($"tools/DeviceBuild/PlanGenerator/bin/{Configuration}/net{Environment.Version.Major}.0/TiltController.PlanGenerator.dll");
        string borrowed = $"""<Target Name="BuildPlanGenerator"><ItemGroup><PlanGenerator Include="{generator}" /></ItemGroup></Target>""";
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        _folder.Write("App.nfproj", $"""
            <Project ToolsVersion="Current" DefaultTargets="Build" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
              <PropertyGroup>
                <Configuration>Debug</Configuration>
                <Platform>AnyCPU</Platform>
                <OutputType>Library</OutputType>
                <OutputPath>out/</OutputPath>
                <AssemblyName>App</AssemblyName>
                <LangVersion>latest</LangVersion>
                <NoStdLib>true</NoStdLib>
                <FrameworkPathOverride>{runtime}</FrameworkPathOverride>
                <GenerateTargetFrameworkAttribute>false</GenerateTargetFrameworkAttribute>
              </PropertyGroup>
              <ItemGroup><Reference Include="{runtime}System.Runtime.dll;{runtime}System.Private.CoreLib.dll" /></ItemGroup>
              <Import Project="$(MSBuildToolsPath)/Microsoft.CSharp.targets" />
              {Imports}
              {(buildsGenerator ? "" : borrowed)}
            </Project>
            """);

        Build(0);

        Assert.Equal(PlanOf(Repository.File("firmware/site.toml")), CompiledPlan());
        Assert.True(File.Exists(_folder.File("obj/Debug/SitePlan.g.cs")));
    }

    private static string PlanOf(string path)
    {
        var site = SiteFile.Load(path);
        return JsonSerializer.Serialize(DevicePlan.Build(site, Planner.Plan(site.Planning)));
    }

    private string CompiledPlan() => JsonSerializer.Serialize((Plan)Assembly.Load(File.ReadAllBytes(Compiled))
        .GetType("TiltController.Firmware.SitePlan")!.GetMethod("Create")!.Invoke(null, null)!);

    private string WriteMonths(double scale) =>
        _folder.Write("months.csv", string.Concat(IsfahanKwhM2Day.Select((value, i) => $"{i + 1},{value * scale:0.00}\n")));

    private string Build(int expectedStatus, params string[] options)
    {
        var start = new ProcessStartInfo("dotnet", ["msbuild", "-v:minimal", "-nodeReuse:false", .. options])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
        };

        // The solution's own build analyses the generator's sources.
        start.Environment["RunAnalyzers"] = "false";
        using var build = Process.Start(start)!;
        string log = build.StandardOutput.ReadToEnd();
        build.WaitForExit();
        Assert.True(build.ExitCode == expectedStatus, log);
        return log;
    }
}
