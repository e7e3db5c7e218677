using System.Numerics;
using Microsoft.Playwright;
using TiltController.Cli.Tests;
using TiltController.Sites;

namespace TiltController.Bench.Tests;

/// <summary>The drawing of the rack, measured in the browser.</summary>
[Needs(Needs.Chromium), Collection(nameof(Chromium))]
public sealed class SideViewTests(Chromium chromium)
{
    [SkippableTheory]
    [InlineData("tests/Released/isfahan.toml", "South →")]
    [InlineData("tests/Released/southern.toml", "North →")]
    [MoreData("examples/ground.toml", "South →")]
    [MoreData("examples/desk.toml", "South →")]
    public async Task It_is_to_scale_with_the_equator_on_the_right(string site, string onTheRight)
    {
        await using var bench = await BenchPage.OpenAsync(chromium, site);
        RackDesign rack = SiteFile.Load(Repository.File(site)).Rack;

        Complex pivot = await PointAsync(bench, "#pivot", "cx", "cy");
        Complex basePin = await PointAsync(bench, "#base-pin", "cx", "cy");
        Complex rackPin = await PointAsync(bench, "#rack-pin", "cx", "cy");
        Complex sun = await PointAsync(bench, "#ray", "x2", "y2");
        double mmPerPx = rack.RackPinAlongMm / (rackPin - pivot).Magnitude;

        Assert.Equal(await bench.NumberAsync("#tilt"), 180 - double.RadiansToDegrees((rackPin - pivot).Phase), 0.1);
        Assert.Equal(await bench.NumberAsync("#sun-height"), double.RadiansToDegrees((sun - pivot).Phase), 0.6);
        Assert.Equal(await bench.NumberAsync("#length"), (rackPin - basePin).Magnitude * mmPerPx, 1.0);
        Assert.Equal(rack.BasePinXMm, (basePin - pivot).Real * mmPerPx, 1.0);
        Assert.True((rackPin - basePin).Magnitude > 80, "The actuator is too small to see.");
        await bench.ShowsAsync("#ahead", onTheRight);
    }

    [SkippableFact]
    public async Task An_edge_hinged_rack_rises_from_its_hinge_at_its_real_height()
    {
        await using var bench = await BenchPage.OpenAsync(chromium, "tests/Released/ground.toml");

        Complex pivot = await PointAsync(bench, "#pivot", "cx", "cy");
        Complex lowerEdge = await PointAsync(bench, "#frame", "x1", "y1");
        Complex upperEdge = await PointAsync(bench, "#frame", "x2", "y2");
        Complex ground = await PointAsync(bench, "#ground", "width", "y");

        // The file has two metres of glass on a hinge that is two feet up.
        Assert.Equal(0, (lowerEdge - pivot).Magnitude, 0.01);
        Assert.Equal(0.6096 / 2, (pivot - ground).Imaginary / (upperEdge - pivot).Magnitude, 0.001);
    }

    [SkippableFact]
    public async Task A_rack_that_faces_east_has_the_noon_sun_to_its_side()
    {
        using var folder = new TempFolder();
        await using var bench = await BenchPage.OpenAsync(chromium, folder.Write("site.toml", "latitude = 40\n[array]\nazimuth_deg = 90\n"));

        Complex ray = await PointAsync(bench, "#ray", "x2", "y2") - await PointAsync(bench, "#ray", "x1", "y1");

        Assert.Equal(90, double.RadiansToDegrees(ray.Phase), 0.01);
        await bench.ShowsAsync("#ahead", "East →");
    }

    [SkippableFact]
    public async Task A_slip_that_the_controller_has_not_seen_stands_out()
    {
        await using var bench = await BenchPage.OpenAsync(chromium);
        await Assertions.Expect(bench.Page.Locator("#believed-glass")).ToBeHiddenAsync();

        await bench.Page.FillAsync("#words", "creep -30");
        await bench.Button("Do").ClickAsync();

        await bench.ShowsAsync("#disagreement", "from where the controller believes");
        await Assertions.Expect(bench.Page.Locator("#believed-glass")).ToBeVisibleAsync();
        Complex believed = await PointAsync(bench, "#believed-glass", "x2", "y2") - await PointAsync(bench, "#pivot", "cx", "cy");
        Assert.Equal(await bench.NumberAsync("#believed"), 180 - double.RadiansToDegrees(believed.Phase), 0.1);
    }

    /// <summary>In the drawing's own units, with y up.</summary>
    private static async Task<Complex> PointAsync(BenchPage bench, string selector, string x, string y)
    {
        double[] point = await bench.Page.Locator(selector).EvaluateAsync<double[]>("(shape, names) => names.map(name => +shape.getAttribute(name))", new[] { x, y });
        return new(point[0], -point[1]);
    }
}
