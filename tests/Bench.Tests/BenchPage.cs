using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.Playwright;

namespace TiltController.Bench.Tests;

/// <summary>A bench of its own, open in the browser. Every step waits for what the page shows, never for a time.</summary>
internal sealed class BenchPage(IPage page, HostedBench bench) : IAsyncDisposable
{
    // Playwright's own waits slow down to one look a second.
    private static readonly PageWaitForFunctionOptions Often = new() { PollingInterval = 20 };

    private readonly ConcurrentQueue<string> _complaints = new();
    private Uri? _url;

    public IPage Page => page;

    public HostedBench Bench => bench;

    /// <summary>Script errors, console errors and requests to anywhere but the bench.</summary>
    public IEnumerable<string> Complaints => _complaints;

    public static async Task<BenchPage> OpenAsync(Chromium chromium, string site = "tests/Released/isfahan.toml", int width = 1280, int height = 720)
    {
        float patienceMs = (float)RunningBench.Patience.TotalMilliseconds;
        IPage tab = await chromium.TabAsync();
        tab.SetDefaultTimeout(patienceMs);
        Assertions.SetDefaultExpectTimeout(patienceMs);
        await tab.SetViewportSizeAsync(width, height);
        await tab.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });

        // On 2 January the month's move is over, so none begins in the middle of a test.
        var opened = new BenchPage(tab, new HostedBench(Repository.File(site), new DateOnly(2027, 1, 2)));
        try
        {
            await opened.LoadAsync();
            return opened;
        }
        catch
        {
            await opened.DisposeAsync();
            throw;
        }
    }

    public ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public Task ShowsAsync(string selector, string text) => page.WaitForFunctionAsync(
        "([selector, text]) => document.querySelector(selector).textContent.replace(/\\s+/g, ' ').includes(text)", new[] { selector, text }, Often);

    public Task ScreenShowsAsync(string text) => ShowsAsync("#oled-text", text);

    public Task StateIsAsync(string state) => HasAsync($"#state[data-state={state}]");

    /// <summary>Until the bench has taken every order, and the page shows the result.</summary>
    public Task SettleAsync() => HasAsync("body[data-link=ready]");

    public async Task SetAsync(string label, bool on = true)
    {
        await page.GetByLabel(label, new() { Exact = true }).SetCheckedAsync(on);
        await SettleAsync();
    }

    /// <summary>Clicks as a screen reader does. On a busy computer a mouse click could last long enough to repeat.</summary>
    public async Task TapAsync(params string[] buttons)
    {
        foreach (string name in buttons)
        {
            await Button(name).EvaluateAsync("button => button.click()");
        }

        await SettleAsync();
    }

    public async Task<double> NumberAsync(string selector) =>
        double.Parse((await page.InnerTextAsync(selector)).TrimEnd('°', 'm', ' '), CultureInfo.InvariantCulture);

    public Task TiltFallsBelowAsync(double tiltDeg) =>
        page.WaitForFunctionAsync("deg => parseFloat(document.getElementById('tilt').textContent) < deg", tiltDeg, Often);

    public async ValueTask DisposeAsync()
    {
        page.PageError -= NoteError;
        page.Console -= NoteMessage;
        page.Request -= NoteRequest;
        await page.GotoAsync("about:blank");
        await bench.DisposeAsync();
    }

    private Task<IJSHandle> HasAsync(string selector) => page.WaitForFunctionAsync("selector => document.querySelector(selector) !== null", selector, Often);

    private async Task LoadAsync()
    {
        _url = await bench.UrlAsync();
        page.PageError += NoteError;
        page.Console += NoteMessage;
        page.Request += NoteRequest;
        await page.GotoAsync(_url.ToString());
        await ScreenShowsAsync("Automatic");
    }

    private void NoteError(object? sender, string error) => _complaints.Enqueue(error);

    private void NoteMessage(object? sender, IConsoleMessage message) => _complaints.Enqueue(message.Text);

    private void NoteRequest(object? sender, IRequest request)
    {
        if (new Uri(request.Url).Authority != _url?.Authority)
        {
            _complaints.Enqueue(request.Url);
        }
    }
}
