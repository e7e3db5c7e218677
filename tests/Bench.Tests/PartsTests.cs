using Microsoft.Playwright;
using TiltController.Cli.Tests;

namespace TiltController.Bench.Tests;

/// <summary>The optional parts and the service lock, in the browser.</summary>
[Needs(Needs.Chromium), Collection(nameof(Chromium))]
public sealed class PartsTests(Chromium chromium) : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public async Task Parts_that_are_not_fitted_are_hidden_but_for_the_alert()
    {
        await using var bench = await BenchPage.OpenAsync(chromium, "examples/desk.toml");

        Assert.Equal(0, await bench.Page.Locator("[data-part]:visible").CountAsync());
        await bench.ShowsAsync("#alert", "Alert (not fitted) off");
        await bench.SetAsync("Power cut");
        await bench.ShowsAsync("#alert", "Alert (not fitted) would call");
    }

    [SkippableFact]
    public async Task The_stow_input_sounds_the_buzzer_stows_the_rack_and_is_passed_on()
    {
        await using var bench = await OpenWithAllPartsAsync();
        await bench.ShowsAsync("#stow-output", "Stow output off");
        await bench.ShowsAsync("#wind-rule", "Stows at 11 m/s, or 14.7 m/s if parked steep");

        await bench.SetAsync("Stow input calling");
        await bench.ShowsAsync("#buzzer", "Buzzer on");
        await bench.SetAsync("1 h/s");
        await bench.StateIsAsync("stowed");

        Assert.Equal("Stowed", await bench.Page.InnerTextAsync("#state"));
        await bench.ShowsAsync("#stow-output", "Stow output on");
        await bench.ShowsAsync("#alert", "Alert off");
        await bench.SetAsync("Stop switch pressed");
        await bench.ShowsAsync("#alert", "Alert calling");
        Assert.Empty(bench.Complaints);
    }

    [SkippableFact]
    public async Task The_parts_switches_survive_a_reload_and_an_inclinometer_has_one_fault_at_a_time()
    {
        await using var bench = await OpenWithAllPartsAsync();

        foreach (string label in new[] { "Stop switch pressed", "Stow input calling", "Weak supply", "Anemometer dead", "Inclinometer unplugged", "Inclinometer stuck" })
        {
            await bench.SetAsync(label);
        }

        await bench.Page.ReloadAsync();
        await bench.SettleAsync();

        Assert.Equal(
            ["alarm on", "stow-input on", "supply weak", "anemometer dead", "inclinometer stuck"],
            await bench.Page.Locator("[role=switch]:checked").EvaluateAllAsync<string[]>("all => all.map(each => each.dataset.on)"));
    }

    [SkippableFact]
    public async Task A_DC_rack_reports_its_dead_sensor_and_stows_without_it()
    {
        await using var bench = await BenchPage.OpenAsync(chromium, "examples/dc.toml");
        await bench.SetAsync("1 h/s");

        await bench.SetAsync("Actuator's sensor dead");
        await bench.Page.GetByRole(AriaRole.Slider).FillAsync("15");
        await bench.StateIsAsync("stowed");

        Assert.InRange(await bench.NumberAsync("#tilt"), 4, 6);
        await bench.ShowsAsync("#alert", "Alert calling");
        await Assertions.Expect(bench.Page.GetByLabel("Actuator's sensor dead")).ToBeCheckedAsync();
        Assert.Equal(0, await bench.Page.Locator("#log .violation").CountAsync());
    }

    [SkippableTheory]
    [InlineData("keyboard")]
    [InlineData("two fingers")]
    [MoreData("mouse")]
    public async Task Holding_Up_and_Down_and_letting_go_sets_the_lock(string means)
    {
        await using var bench = await BenchPage.OpenAsync(chromium);

        Func<Task> letGo = await HoldBothAsync(bench, means);
        await bench.ScreenShowsAsync("Let go to lock");
        await letGo();

        await bench.StateIsAsync("locked");
    }

    [SkippableFact]
    public async Task A_screen_readers_click_makes_the_whole_gesture()
    {
        await using var bench = await BenchPage.OpenAsync(chromium);

        await bench.TapAsync("Up and Down together");

        await bench.StateIsAsync("locked");
    }

    private static async Task<Func<Task>> HoldBothAsync(BenchPage bench, string means)
    {
        IPage page = bench.Page;
        if (means == "keyboard")
        {
            await page.Keyboard.DownAsync("ArrowUp");
            await page.Keyboard.DownAsync("ArrowDown");
            return () => Task.WhenAll(page.Keyboard.UpAsync("ArrowUp"), page.Keyboard.UpAsync("ArrowDown"));
        }

        if (means == "mouse")
        {
            await bench.Button("Up and Down together").HoverAsync();
            await page.Mouse.DownAsync();
            return () => page.Mouse.UpAsync();
        }

        var boxes = await Task.WhenAll(bench.Button("Up").BoundingBoxAsync(), bench.Button("Down").BoundingBoxAsync());
        ICDPSession touch = await page.Context.NewCDPSessionAsync(page);
        await TouchAsync("touchStart", [.. boxes.Select((box, id) => new { id, x = box!.X + 20, y = box.Y + 20 })]);
        return () => TouchAsync("touchEnd", []);

        Task TouchAsync(string type, object[] points) => touch.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = points });
    }

    private Task<BenchPage> OpenWithAllPartsAsync()
    {
        const string Pins = "alert = 13\nbuzzer = 14\nstow_input = 39\nstow_output = 2\ninclinometer_tx = 5\ninclinometer_rx = 36\ninclinometer_rts = 15\n";
        return BenchPage.OpenAsync(chromium, _folder.Write("site.toml", File.ReadAllText(Repository.File("tests/Released/isfahan.toml")) + Pins));
    }
}
