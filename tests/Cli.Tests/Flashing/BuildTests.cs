using System.Text;
using Mono.Cecil;
using TiltController.Cli.Flashing;
using TiltController.Sites;

namespace TiltController.Cli.Tests;

/// <summary>Real builds by the .NET SDK, each from a local feed alone. A build takes seconds, so each is asked all that it can show.</summary>
public sealed class BuildTests : IDisposable
{
    private static readonly string Site = Repository.File("tests/Released/isfahan.toml");

    private readonly TempFolder _folder = new();
    private readonly string _feed;
    private readonly string _image;

    public BuildTests()
    {
        _feed = Directory.CreateDirectory(_folder.File("my feed, 100% & more")).FullName;
        _image = _folder.Write("image.bin", "an earlier image");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("examples/dc.toml", "[mqtt]\nhost = '127.0.0.1'", "DcDrive BridgeDriver Socket")]
    [MoreData("tests/Released/isfahan.toml", "", "StepperDrive StepDirectionDriver")]
    public void An_image_holds_its_libraries_its_plan_and_its_own_drive_with_sockets_only_for_a_broker_and_no_password(string site, string table, string held)
    {
        FakeFeed.Fill(_feed, Pinned.Packages);
        _folder.Write("secrets.toml", "wifi_name = 'home'\nwifi_password = 'hunter2hunter2'");

        var run = Tiltctl.Run("build", _folder.Write("site.toml", File.ReadAllText(Repository.File(site)) + table), "--output", _image, "--source", _feed);

        Assert.Equal((0, ""), (run.Status, run.Error));
        byte[] image = File.ReadAllBytes(_image);
        byte[] start = [.. Inlining.Forbid(FakeFeed.CoreLibraryPe), .. FakeFeed.Pe(0x097E7BC5), 0, 0, 0, .. new byte[104], .. "MZ"u8];
        Assert.Equal(start, image[..start.Length]);
        Assert.True(image.AsSpan().IndexOf(Encoding.Unicode.GetBytes("Isfahan")) > 0);

        byte[] firmware = image[FakeFeed.CoreLibraryPe.Length..];
        using var module = ModuleDefinition.ReadModule(new MemoryStream(firmware[firmware.AsSpan().IndexOf("MZ"u8)..]));
        string[] names = ["StepperDrive", "StepDirectionDriver", "DcDrive", "BridgeDriver", "Socket"];
        Assert.Equal(held, string.Join(' ', names.Intersect(module.Types.Concat(module.GetTypeReferences()).Select(type => type.Name))));
        Assert.DoesNotContain("hunter2", Encoding.Latin1.GetString(firmware).Replace("\0", ""));
    }

    /// <summary>The sizes were read from a dump of the file, by the layout of CLR_RECORD_ASSEMBLY in the runtime's source.</summary>
    [Fact]
    public void The_tables_are_found_in_the_real_core_library() =>
        Assert.Equal([new("byte code", 9836), new("strings", 2772)], TableUse.Of(FakeFeed.CoreLibraryPe));

    [Fact]
    public void Each_package_that_the_feed_lacks_is_named_with_the_remedy()
    {
        // The cache has CoreLibrary, but a named feed stands alone.
        FakeFeed.Fill(_feed, Pinned.Packages
            .Where(package => package.Id is not ("nanoFramework.Hardware.Esp32.Rmt" or "nanoFramework.CoreLibrary"))
            .Select(package => package.Assembly == "System.Net" ? package with { Version = "1.11.60" } : package));
        var run = Tiltctl.Run("build", Site, "--output", _image, "--source", _feed);

        AssertRefused(run, "Add those exact versions to that feed");
        Assert.Equal(
            ["    nanoFramework.CoreLibrary 1.17.11", "    nanoFramework.Hardware.Esp32.Rmt 2.0.35", "    nanoFramework.System.Net 1.11.50"],
            run.Error.Split('\n').Where(line => line.StartsWith("    ", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(
        "new int[1, 1].Length", "NANO002", "must stay under 85% full:\n    byte code 85.0%",
        "System.Device.Gpio needs native checksum 0x00000BAD, and the runtime has 0x097E7BC5")]
    [MoreData("nothing", "SitePlan.g.cs(3,68): CS0103")]
    public async Task Code_that_cannot_run_a_table_at_85_percent_and_a_package_for_another_runtime_are_each_refused_by_name(string expression, params string[] messages)
    {
        FakeFeed.Fill(_feed, Pinned.Packages.Select(package => package.Assembly == FakeFeed.StandIns ? package with { NativeChecksum = 0xBAD } : package), byteCodeBytes: 55_706);
        string plan = $$"""
            namespace TiltController.Firmware;
            internal static class SitePlan {
            public static Control.Plan Create() => new() { SiteName = "x" + (0+{{expression}}) }; }
            """;

        var error = await Assert.ThrowsAsync<InputException>(() => ImageBuilder.BuildAsync(new SiteBuild(plan, HasNetwork: false), new PackageFeed(_feed), default));
        Assert.All(messages, message => Assert.Contains(message, error.Message));
    }

    [Fact]
    public void A_feed_that_cannot_be_read_is_named_with_all_that_is_needed()
    {
        string message = new PackageFeed(null).Explain(["NU1301: Unable to load the service index for source."]).Message;

        Assert.Contains("NU1301", message);
        Assert.Contains("nanoFramework.System.IO.Ports 1.1.132", message);
        Assert.Contains("Check the network", message);
    }

    [Theory]
    [InlineData("typo", "there is no such folder")]
    [InlineData("one;two", "semicolon")]
    public void A_feed_that_NuGet_cannot_use_is_bad_input(string name, string message) =>
        AssertRefused(Tiltctl.Run("build", Site, "-o", _image, "--source", _folder.File(name)), message);

    [Fact]
    public void The_image_never_replaces_the_site_file()
    {
        string site = _folder.Write("site.toml", File.ReadAllText(Site));

        AssertRefused(Tiltctl.Run("build", site, "-o", site, "--source", _feed), "this file is an input");
    }

    private void AssertRefused(Tiltctl run, string message)
    {
        Assert.Contains(message, run.Error);
        Assert.Equal((2, "an earlier image"), (run.Status, File.ReadAllText(_image)));
    }
}
