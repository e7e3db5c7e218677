using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;
using TiltController.Cli.Tests;

namespace TiltController.Bench.Tests;

/// <summary>Every request here goes to a bench that the test started. Foreign names appear only in headers.</summary>
public sealed class ServerTests(RunningBench bench) : IClassFixture<RunningBench>
{
    private static readonly string Site = Repository.File("tests/Released/isfahan.toml");

    [Theory]
    [InlineData("127.0.0.1:PORT", null, HttpStatusCode.OK)]
    [InlineData("localhost:PORT", "http://localhost:PORT", HttpStatusCode.OK)]
    [InlineData("elsewhere.example:PORT", null, HttpStatusCode.Forbidden)]
    [InlineData("elsewhere.example:PORT", "http://elsewhere.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("localhost.elsewhere.example:PORT", null, HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1:1", null, HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1:PORT", "http://elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1:PORT", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1:PORT", "null", HttpStatusCode.Forbidden)]
    public async Task Only_its_own_host_and_origin_are_answered(string host, string? origin, HttpStatusCode expected)
    {
        using HttpClient client = Client();
        client.DefaultRequestHeaders.Host = host.Replace("PORT", $"{bench.Url.Port}");
        if (origin is not null)
        {
            client.DefaultRequestHeaders.Add("Origin", origin.Replace("PORT", $"{bench.Url.Port}"));
        }

        foreach (string path in new[] { "/", "/bench.js", "/bench.scenario" })
        {
            Assert.Equal(expected, (await client.GetAsync(new Uri(bench.Url, path))).StatusCode);
        }
    }

    [Fact]
    public async Task A_foreign_page_cannot_open_the_socket()
    {
        using var socket = new ClientWebSocket();
        socket.Options.CollectHttpResponseDetails = true;
        socket.Options.SetRequestHeader("Origin", "http://elsewhere.example");

        await Assert.ThrowsAsync<WebSocketException>(() => ConnectAsync(socket, bench));
        Assert.Equal(HttpStatusCode.Forbidden, socket.HttpStatusCode);
    }

    [Theory]
    [InlineData("GET", "/report.css", HttpStatusCode.NotFound)]
    [InlineData("GET", "/live", HttpStatusCode.NotFound)]
    [InlineData("POST", "/", HttpStatusCode.MethodNotAllowed)]
    [InlineData("HEAD", "/", HttpStatusCode.OK)]
    public async Task It_serves_nothing_but_the_page(string method, string path, HttpStatusCode expected)
    {
        using HttpClient client = Client();
        Assert.Equal(expected, (await client.SendAsync(new HttpRequestMessage(new HttpMethod(method), new Uri(bench.Url, path)))).StatusCode);
    }

    [Fact]
    public async Task A_page_that_vanishes_lets_go_of_its_button()
    {
        using var socket = new ClientWebSocket();
        await ConnectAsync(socket, bench);
        await socket.SendAsync("hold down"u8.ToArray(), WebSocketMessageType.Text, endOfMessage: true, default);
        await ScenarioHasAsync("hold down");

        socket.Abort();

        Assert.EndsWith("release down\n", await ScenarioHasAsync("release down"));
    }

    [Fact]
    public void A_taken_port_is_named_with_the_remedy()
    {
        var run = Tiltctl.Run("bench", Site, "--port", $"{bench.Url.Port}");

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains($"port {bench.Url.Port} is taken", run.Error);
        Assert.Contains("--port 0", run.Error);
    }

    [Theory]
    [InlineData("--port", "65536")]
    [InlineData("--port", "-1")]
    [InlineData("--start", "2100-01-01")]
    [InlineData("--mode", "hourly")]
    public void A_bad_option_is_refused_by_name(string option, string value)
    {
        var run = Tiltctl.Run("bench", Site, option, value);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(option, run.Error);
    }

    [Fact]
    public void It_listens_on_loopback_alone_whatever_the_environment_and_settings_files_say()
    {
        // The settings name a port that this test holds, so obeying any of them would fail to start.
        using var held = new TcpListener(IPAddress.Loopback, 0);
        held.Start();
        string url = $"http://{held.LocalEndpoint}";
        using var folder = new TempFolder();
        folder.Write("appsettings.json", JsonSerializer.Serialize(new { urls = url, Kestrel = new { Endpoints = new { Http = new { Url = url } } } }));
        using var own = new RunningBench([Site], start =>
        {
            start.WorkingDirectory = folder.Root;
            start.Environment["ASPNETCORE_URLS"] = start.Environment["Kestrel__Endpoints__Http__Url"] = url;
            start.Environment["ASPNETCORE_PREFERHOSTINGURLS"] = "true";
        });

        IPEndPoint listener = Assert.Single(IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners(), each => each.Port == own.Url.Port);
        Assert.Equal(IPAddress.Loopback, listener.Address);
    }

    [SkippableTheory]
    [InlineData("INT")]
    [MoreData("TERM")]
    public async Task A_signal_stops_it_cleanly_with_a_page_open(string signal)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "This relies on GNU env.");

        // A test run in a shell's background would pass on an ignored SIGINT.
        using var own = new RunningBench([Site], start =>
        {
            start.ArgumentList.Insert(0, "--default-signal=INT");
            start.ArgumentList.Insert(1, start.FileName);
            start.FileName = "env";
        });
        using var socket = new ClientWebSocket();
        await ConnectAsync(socket, own);
        var first = new byte[1 << 16];
        Assert.Contains("Isfahan", Encoding.UTF8.GetString(first, 0, (await socket.ReceiveAsync(first, default)).Count));

        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {own.Process.Id}"]);
        await own.Process.WaitForExitAsync().WaitAsync(RunningBench.Patience);

        Assert.Equal(0, own.Process.ExitCode);
        Assert.EndsWith("Ctrl+C stops it.\n", own.Errors);
    }

    private static HttpClient Client() => new(new SocketsHttpHandler { UseProxy = false }) { Timeout = RunningBench.Patience };

    private static Task ConnectAsync(ClientWebSocket socket, RunningBench to)
    {
        socket.Options.Proxy = null;
        return socket.ConnectAsync(new Uri($"ws://{to.Url.Authority}/live"), default);
    }

    private async Task<string> ScenarioHasAsync(string words)
    {
        using HttpClient client = Client();
        using var patience = new CancellationTokenSource(RunningBench.Patience);
        string text;
        while (!(text = await client.GetStringAsync(new Uri(bench.Url, "/bench.scenario"), patience.Token)).Contains(words))
        {
            await Task.Delay(50);
        }

        return text;
    }
}
