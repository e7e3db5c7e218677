using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using System.Xml.Linq;

namespace TiltController.Device.Tests;

/// <summary>No build here uses the .nfproj files, so these tests hold them to what is built.</summary>
public class ProjectFileTests
{
    private const string Firmware = "firmware/TiltController.nfproj";
    private const string Tests = "tests/Device/NFUnitTest.nfproj";

    private static readonly ConcurrentDictionary<string, JsonElement> Answers = new();

    [Theory]
    [InlineData(Firmware, "tools/DeviceBuild/DeviceFirmware/DeviceFirmware.csproj")]
    [InlineData(Tests, "tools/DeviceBuild/DeviceTests/DeviceTests.csproj")]
    public void An_nfproj_has_the_sources_and_language_of_its_checked_twin(string nfproj, string twin)
    {
        string[] expected = Evaluate(twin);
        Assert.Contains(Repository.File("core-portable/Control/Controller.cs"), expected);
        Assert.Equal(expected, Evaluate(nfproj));
    }

    [Theory]
    [InlineData(Firmware)]
    [InlineData(Tests)]
    public void References_and_packages_config_name_the_same_packages(string nfproj)
    {
        string folder = Path.GetDirectoryName(Repository.File(nfproj))!;
        JsonElement json = Read(nfproj);
        var referenced = new SortedSet<string>();
        foreach (JsonElement reference in json.GetProperty("Items").GetProperty("Reference").EnumerateArray())
        {
            string path = Path.GetFullPath(reference.GetProperty("HintPath").GetString()!.Replace('\\', '/'), folder);
            Assert.Equal(reference.GetProperty("Identity").GetString(), Path.GetFileNameWithoutExtension(path));
            referenced.Add(Path.GetDirectoryName(path)!);
        }

        Assert.Equal(
            new SortedSet<string>(Libraries(nfproj).Select(package => Repository.File($"packages/{package.Key}.{package.Value}/lib"))),
            referenced);
    }

    [Fact]
    public void The_device_tests_have_the_firmwares_mscorlib() =>
        Assert.Equal(Libraries(Firmware)["nanoFramework.CoreLibrary"], Libraries(Tests)["nanoFramework.CoreLibrary"]);

    [Theory]
    [InlineData(Firmware)]
    [InlineData(Tests)]
    public void The_solution_holds_the_project_under_its_own_guid(string nfproj) => Assert.Contains(
        $"\"{nfproj.Replace('/', '\\')}\", \"{Elements(nfproj, "ProjectGuid").Single().Value}\"",
        File.ReadAllText(Repository.File("TiltController.sln")),
        StringComparison.Ordinal);

    private static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(Repository.File(file)).Descendants().Where(element => element.Name.LocalName == name);

    private static Dictionary<string, string> Libraries(string nfproj) =>
        Elements(Path.Combine(Path.GetDirectoryName(nfproj)!, "packages.config"), "package")
            .Where(package => package.Attribute("developmentDependency") == null)
            .ToDictionary(package => package.Attribute("id")!.Value, package => package.Attribute("version")!.Value);

    private static JsonElement Read(string project) => Answers.GetOrAdd(project, Ask);

    private static JsonElement Ask(string project)
    {
        string[] questions = ["-getItem:Compile,Reference", "-getProperty:LangVersion,Nullable,SiteFile"];
        using Process msbuild = Process.Start(new ProcessStartInfo("dotnet", ["msbuild", Repository.File(project), .. questions])
        {
            RedirectStandardOutput = true,
        })!;
        string output = msbuild.StandardOutput.ReadToEnd();
        msbuild.WaitForExit();
        Assert.True(msbuild.ExitCode == 0, output);
        return JsonElement.Parse(output);
    }

    /// <summary>The sources, less stand-ins, and the settings that shape them, as MSBuild itself reads the project.</summary>
    private static string[] Evaluate(string project)
    {
        JsonElement json = Read(project);
        IEnumerable<string> settings = json.GetProperty("Properties").EnumerateObject().Select(each => $"{each.Name}={each.Value}");
        IEnumerable<string> sources = json.GetProperty("Items").GetProperty("Compile").EnumerateArray()
            .Where(item => !(item.TryGetProperty("LinkBase", out JsonElement link) && link.GetString()!.StartsWith("StandIns", StringComparison.Ordinal)))
            .Select(item => item.GetProperty("FullPath").GetString()!);
        return [.. settings, .. sources.Order(StringComparer.Ordinal)];
    }
}
