using System.Collections.Concurrent;
using TiltController.Cli;
using TiltController.Cli.Bench;
using TiltController.Sites;
using TiltController.Solar;

namespace TiltController.Bench.Tests;

/// <summary>The bench's own server inside the tests' process, on a free loopback port. It spares each page the start of a <see cref="RunningBench"/>.</summary>
internal sealed class HostedBench : IAsyncDisposable
{
    private static readonly ConcurrentDictionary<string, (Site, YearPlan)> Sites = new();

    private readonly CancellationTokenSource _stop = new();
    private readonly AddressLine _output = new();
    private readonly Task _serving;

    public HostedBench(string path, DateOnly start)
    {
        (Site site, YearPlan year) = Sites.GetOrAdd(path, Plan);
        var session = new Session(site, year, start);

        // The controller takes some seconds to start, which a page would have to sit through.
        session.RunUntil(start.ToDateTime(new TimeOnly(0, 0, 5)));
        _serving = Task.Run(() => BenchServer.ServeAsync(session, port: 0, new Terminal(_output, TextWriter.Null), _stop.Token));
    }

    public async Task<Uri> UrlAsync()
    {
        await await Task.WhenAny(_output.Address.Task, _serving);
        return await _output.Address.Task;
    }

    /// <summary>Throws whatever bug ended the server.</summary>
    public async Task StopAsync()
    {
        await _stop.CancelAsync();
        await _serving;
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        await _output.DisposeAsync();
        _stop.Dispose();
    }

    private static (Site, YearPlan) Plan(string path)
    {
        Site site = SiteFile.Load(path);
        return (site, Planner.Plan(site.Planning));
    }

    private sealed class AddressLine : StringWriter
    {
        public TaskCompletionSource<Uri> Address { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void WriteLine(string? value) => Address.SetResult(new Uri(value!));
    }
}
