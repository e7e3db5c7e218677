using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using TiltController.Cli.Tests;
using TiltController.Simulator;
using TiltController.Sites;
using TiltController.Solar;

namespace TiltController.Bench.Tests;

[Needs(Needs.Chromium), Collection(nameof(Chromium))]
public sealed class BrowserTests(Chromium chromium)
{
    [SkippableFact]
    public async Task Holding_the_mouse_on_Down_jogs_until_it_is_let_go_anywhere()
    {
        await using var bench = await BenchPage.OpenAsync(chromium);
        double startDeg = await bench.NumberAsync("#tilt");

        await bench.Button("Down").HoverAsync();
        await bench.Page.Mouse.DownAsync();
        await bench.TiltFallsBelowAsync(startDeg - 0.5);
        await bench.Page.Mouse.MoveAsync(900, 600);
        await bench.Page.Mouse.UpAsync();

        await bench.ScreenShowsAsync("Manual");
        Assert.Equal(["hold down", "release down"], await SavedEventsAsync(bench));
        Assert.Empty(bench.Complaints);
    }

    [SkippableFact]
    public async Task Keys_hold_the_buttons_and_losing_the_focus_lets_go()
    {
        await using var bench = await BenchPage.OpenAsync(chromium);

        await bench.SetAsync("Pause");
        await bench.Page.Keyboard.DownAsync("ArrowDown");
        await bench.Page.Keyboard.DownAsync("ArrowDown");
        await bench.StateIsAsync("jogging");
        await bench.Page.FocusAsync("#words");
        await bench.StateIsAsync("manual");
        await bench.Page.Keyboard.UpAsync("ArrowDown");
        await bench.Button("Select").PressAsync("Enter");
        await bench.ScreenShowsAsync("> Back");
        await bench.Button("Select").PressAsync("Space");
        await bench.ScreenShowsAsync("Manual");

        Assert.Equal(["hold down", "release down", "hold select", "release select", "hold select", "release select"], await SavedEventsAsync(bench));
    }

    [SkippableFact]
    public async Task On_a_phone_the_page_fits_and_a_finger_holds_or_taps()
    {
        await using var bench = await BenchPage.OpenAsync(chromium, width: 320, height: 640);
        Assert.Equal(320, await bench.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await Assertions.Expect(bench.Page.GetByRole(AriaRole.Slider)).ToBeInViewportAsync(new() { Ratio = 1 });
        await Assertions.Expect(bench.Button("Down")).ToBeInViewportAsync(new() { Ratio = 1 });
        var box = (await bench.Button("Down").BoundingBoxAsync())!;
        ICDPSession touch = await bench.Page.Context.NewCDPSessionAsync(bench.Page);

        await touch.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = "touchStart", ["touchPoints"] = new[] { new { x = box.X + 20, y = box.Y + 20 } } });
        await bench.StateIsAsync("jogging");
        await touch.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = "touchCancel", ["touchPoints"] = Array.Empty<object>() });
        await bench.StateIsAsync("manual");
        await bench.Button("Select").TapAsync();
        await bench.ScreenShowsAsync("> Back");

        Assert.Equal(["hold down", "release down", "hold select", "release select"], await SavedEventsAsync(bench));
    }

    [SkippableFact]
    public async Task Choosing_a_mode_in_the_menu_changes_the_plan_and_moves_the_rack()
    {
        await using var bench = await BenchPage.OpenAsync(chromium);
        string monthly = (await bench.Page.GetAttributeAsync("#plan", "d"))!;

        await bench.TapAsync("Select", "Down", "Down", "Select", "Down", "Down", "Down", "Down");
        await bench.ScreenShowsAsync("> Fixed");
        await bench.TapAsync("Select");
        await bench.ShowsAsync("#plan-name", "fixed");
        await bench.SetAsync("1 h/s");
        await bench.ShowsAsync("#log", "At ");

        Site site = SiteFile.Load(Repository.File("tests/Released/isfahan.toml"));
        Assert.Equal(Planner.Plan(site.Planning)[ScheduleMode.Fixed].TiltDeg[0], await bench.NumberAsync("#tilt"), 0.3);
        Assert.NotEqual(monthly, await bench.Page.GetAttributeAsync("#plan", "d"));
        Assert.Empty(bench.Complaints);
    }

    [SkippableFact]
    public async Task A_storm_stows_the_rack_through_a_power_cut_and_the_saved_file_replays_it()
    {
        using var folder = new TempFolder();
        await using var bench = await BenchPage.OpenAsync(chromium);

        await bench.SetAsync("1 h/s");
        await bench.Page.GetByRole(AriaRole.Slider).FillAsync("20");
        await bench.StateIsAsync("stowed");
        Assert.Equal(5, await bench.NumberAsync("#tilt"), 0.3);
        await bench.SetAsync("1 min/s");
        await bench.SetAsync("Power cut");
        await bench.ShowsAsync("#oled-dark", "No power");
        Assert.DoesNotContain('#', await PixelsAsync(bench));
        await bench.SetAsync("Power cut", on: false);
        await bench.StateIsAsync("stowed");
        IDownload saved = await bench.Page.RunAndWaitForDownloadAsync(() => bench.Page.GetByText("Save as scenario").ClickAsync());
        await saved.SaveAsAsync(folder.File("saved"));

        var run = Tiltctl.Run("simulate", Repository.File("tests/Released/isfahan.toml"), "--start", "2027-01-02", "--days", "1", "--scenario", folder.File("saved"), "--details");
        Assert.Equal((0, "bench.scenario"), (run.Status, saved.SuggestedFilename));
        Assert.Contains("Stowed for wind", run.Out);
        Assert.Empty(bench.Complaints);
    }

    [SkippableFact]
    public async Task Dragging_the_wind_from_a_storm_to_zero_releases_the_rack_with_no_fault()
    {
        await using var bench = await BenchPage.OpenAsync(chromium);
        await bench.SetAsync("1 h/s");
        await bench.Page.GetByRole(AriaRole.Slider).FillAsync("20");
        await bench.StateIsAsync("stowed");

        await bench.Page.GetByRole(AriaRole.Slider).FillAsync("0");
        await bench.SetAsync("12 days/s");
        await bench.StateIsAsync("automatic");

        Assert.Equal("0", await bench.Page.GetByRole(AriaRole.Slider).InputValueAsync());
        Assert.Equal(0, await bench.Page.Locator("#log .fault").CountAsync());
    }

    [SkippableFact]
    public async Task Each_fault_switch_reaches_the_firmware_and_survives_a_reload()
    {
        await using var bench = await BenchPage.OpenAsync(chromium);
        await bench.SetAsync("1 min/s");

        foreach (var (label, fault) in new[] { ("Display unplugged", "F51"), ("Clock unplugged", "F31"), ("Upper limit wire cut", "F16") })
        {
            await bench.SetAsync(label);
            await bench.ShowsAsync("#fault", fault);
        }

        await bench.SetAsync("Lower limit wire cut");
        await bench.SetAsync("Rack jammed");
        await bench.SetAsync("Clock unplugged", on: false);
        await bench.Page.ReloadAsync();
        await bench.SettleAsync();

        Assert.Equal(
            ["jam on", "limit lower cut", "limit upper cut", "display unplug"],
            await bench.Page.Locator("[role=switch]:checked").EvaluateAllAsync<string[]>("all => all.map(each => each.dataset.on)"));
        await bench.ShowsAsync("#log", "F51 Display not found");
    }

    [SkippableFact]
    public async Task A_factory_reset_leads_to_the_first_run_guide()
    {
        await using var bench = await BenchPage.OpenAsync(chromium);

        await bench.Button("Factory reset").ClickAsync();
        await bench.ScreenShowsAsync("F21 Not set up");
        await bench.TapAsync("Select", "Select");

        await bench.ScreenShowsAsync("Start setup");
        Assert.Equal(["power off", "flash erase", "power on"], (await SavedEventsAsync(bench)).Take(3));
    }

    [SkippableFact]
    public async Task The_canvas_has_the_simulated_chips_pixels()
    {
        await using var bench = await BenchPage.OpenAsync(chromium);
        Site site = SiteFile.Load(Repository.File("tests/Released/isfahan.toml"));
        var simulation = new Simulation(site, DevicePlan.Build(site, Planner.Plan(site.Planning)), new SimulationOptions());
        simulation.RunFor(TimeSpan.FromSeconds(5));
        simulation.Do("press select");
        simulation.RunFor(TimeSpan.FromSeconds(1));
        ScreenImage menu = simulation.Screen;

        await bench.TapAsync("Select");
        await bench.ScreenShowsAsync("> Back");

        Assert.Equal(string.Concat(Enumerable.Range(0, 128 * 64).Select(i => menu[i % 128, i / 128] ? '#' : '.')), await PixelsAsync(bench));
    }

    [SkippableFact]
    public async Task A_sites_name_and_typed_words_stay_text()
    {
        const string Name = "<img src=x>&amp;</title><b>Barn";
        using var folder = new TempFolder();
        await using var bench = await BenchPage.OpenAsync(chromium, folder.Write("site.toml", $"name = \"{Name}\"\nlatitude = 50\n"));

        await bench.Page.FillAsync("#words", "<img src=y>");
        await bench.Button("Do").ClickAsync();
        await bench.ShowsAsync("#refusal", "\"<img src=y>\" is not an event");

        Assert.Equal(Name, await bench.Page.InnerTextAsync("h1"));
        Assert.StartsWith(Name, await bench.Page.TitleAsync());
        Assert.Equal(0, await bench.Page.Locator("img").CountAsync());
        Assert.Empty(bench.Complaints);
    }

    [SkippableFact]
    public async Task The_page_passes_the_accessibility_rules_and_says_when_the_bench_stops()
    {
        await using var bench = await BenchPage.OpenAsync(chromium);
        await bench.SetAsync("Upper limit wire cut");
        await bench.ShowsAsync("#fault", "F16");
        await bench.SetAsync("Pause");

        foreach (ColorScheme scheme in LongMode.Some([ColorScheme.Dark], more: [ColorScheme.Light]))
        {
            await bench.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            Assert.Empty((await bench.Page.RunAxe()).Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}")));
        }

        await bench.Bench.StopAsync();
        await bench.ShowsAsync("#notice", "The bench has stopped");
    }

    private static Task<string> PixelsAsync(BenchPage bench) => bench.Page.Locator("#oled").EvaluateAsync<string>(
        "oled => [...oled.getContext('2d').getImageData(0, 0, 128, 64).data].filter((_, i) => i % 4 === 3).map(lit => lit ? '#' : '.').join('')");

    private static async Task<IEnumerable<string>> SavedEventsAsync(BenchPage bench)
    {
        await bench.SettleAsync();
        string text = await bench.Page.EvaluateAsync<string>("fetch('bench.scenario').then(response => response.text())");
        return Scenario.Parse(text, "saved").Select(done => done.Words);
    }
}
