using Microsoft.Playwright;

namespace TiltController.Bench.Tests;

/// <summary>The computer's own Chromium, started once for all the tests that need it. None is ever downloaded.</summary>
[CollectionDefinition(nameof(Chromium))]
public sealed class Chromium : IAsyncLifetime, ICollectionFixture<Chromium>
{
    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IPage? _tab;

    public async Task InitializeAsync()
    {
        if (Needs.ChromiumPath is { } path)
        {
            _playwright = await Playwright.CreateAsync();
            _browser = await _playwright.Chromium.LaunchAsync(new()
            {
                ExecutablePath = path,
                Args = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
            });
        }
    }

    public async Task DisposeAsync()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }

    /// <summary>The tests take turns in one tab, since a new one costs more than most of them. Skips the calling test when there is no browser.</summary>
    internal async Task<IPage> TabAsync()
    {
        Skip.If(_browser is null, $"No Chromium is on PATH or named by {Needs.ChromiumVariable}.");
        return _tab ??= await _browser.NewPageAsync(new() { HasTouch = true });
    }
}
