using System.Diagnostics;
using System.Text.Json.Nodes;
using TiltController.Cli.Tests;
using TiltController.Simulator;
using TiltController.Sites;
using TiltController.Solar;

namespace TiltController.Bench.Tests;

/// <summary>The firmware, with its own socket driver, against a real broker.</summary>
public class MosquittoTests
{
    private const string Command = "tiltctl/barn/command";
    private const string Discovery = "homeassistant/device/barn/config";

    private static readonly string Isfahan = File.ReadAllText(Repository.File("tests/Released/isfahan.toml"));

    [SkippableFact, Needs(Needs.Mosquitto)]
    public async Task The_rack_is_discovered_by_a_late_comer_and_again_when_Home_Assistant_restarts()
    {
        using var broker = new Mosquitto();
        Simulation rack = Rack(broker);
        await UntilAsync(() => Said(rack, "connected"), rack);
        rack.RunFor(TimeSpan.FromSeconds(5));

        using var home = await Dashboard.OpenAsync(broker);
        await UntilAsync(() => home.Heard.Count == 3);
        Assert.Equal(("online", "automatic", "57.0"), (home.Status(), home.Told("state"), home.Told("tilt_deg")));
        Assert.Equal("Isfahan", (string?)JsonNode.Parse(home.Heard[Discovery])!["dev"]!["name"]);

        home.Heard.Clear();
        await home.PublishAsync("homeassistant/status", "online");
        await UntilAsync(() => home.Heard.ContainsKey(Discovery) && home.Told("state") != null, rack);
    }

    [SkippableFact, Needs(Needs.Mosquitto)]
    public async Task An_order_moves_its_own_rack_alone_even_behind_an_oversized_message()
    {
        using var broker = new Mosquitto();
        using var home = await Dashboard.OpenAsync(broker);
        Simulation barn = Rack(broker), shed = Rack(broker, "shed");
        await UntilAsync(() => home.Told("state") != null && home.Told("state", "shed") != null, barn, shed);

        await home.PublishAsync(Command, "park steep".PadRight(100_000));
        await home.PublishAsync(Command, "goto 50");
        await UntilAsync(() => home.Told("state") == "hold", barn, shed);

        Assert.Equal(50, barn.TiltDeg, 0.06);
        Assert.Equal(("50.0", "online"), (home.Told("tilt_deg"), home.Status("shed")));
        Assert.Empty(shed.Moves);
    }

    [SkippableTheory, Needs(Needs.Mosquitto)]
    [InlineData(Mosquitto.User, "hunter3")]
    [InlineData("", "")]
    public async Task A_refused_login_is_said_on_the_console_without_the_password(string user, string password)
    {
        using var broker = new Mosquitto();
        Simulation rack = Rack(broker, login: new BrokerLogin(user, password));

        await UntilAsync(() => Said(rack, "the broker refused the login"), rack);
        Assert.DoesNotContain(rack.Console, line => line.Text.Contains("hunter", StringComparison.Ordinal) || line.Text == "MQTT: connected");
    }

    [SkippableFact, Needs(Needs.Mosquitto)]
    public async Task A_retained_order_is_not_obeyed()
    {
        using var broker = new Mosquitto();
        using var home = await Dashboard.OpenAsync(broker);
        await home.PublishAsync(Command, "stow", retain: true);
        Simulation rack = Rack(broker);
        await UntilAsync(() => home.Told("state") != null, rack);

        // The broker keeps its order, so the retained one has come once this has been answered.
        await home.PublishAsync(Command, "dance");
        await UntilAsync(() => home.Told("refused") != null, rack);
        rack.RunFor(TimeSpan.FromMinutes(5));

        Assert.Equal("0", home.Told("stow_minutes"));
        Assert.Empty(rack.Moves);
    }

    [SkippableFact, Needs(Needs.Mosquitto)]
    public async Task The_last_will_marks_a_dead_controller_offline_for_those_who_come_later_too()
    {
        using var broker = new Mosquitto();
        using var home = await Dashboard.OpenAsync(broker);
        Simulation rack = Rack(broker);
        await UntilAsync(() => home.Status() == "online", rack);

        rack.Do("power off");
        await UntilAsync(() => home.Status() == "offline", rack);
        using var later = await Dashboard.OpenAsync(broker);
        await UntilAsync(() => later.Status() == "offline");

        rack.Do("power on");
        await UntilAsync(() => home.Status() == "online", rack);
    }

    [SkippableFact, Needs(Needs.Mosquitto)]
    public async Task The_rack_stows_with_its_broker_killed_and_is_back_when_that_restarts()
    {
        using var broker = new Mosquitto();
        Simulation rack = Rack(broker);
        await UntilAsync(() => Said(rack, "connected"), rack);

        broker.Kill();
        rack.Do("wind 20");
        await UntilAsync(() => rack.State == "stowed", rack);
        broker.Start();
        using var home = await Dashboard.OpenAsync(broker);
        await UntilAsync(() => home.Told("state") == "stowed" && home.Status() == "online" && home.Heard.ContainsKey(Discovery), rack);

        await home.PublishAsync(Command, "mode fixed");
        await UntilAsync(() => home.Told("mode") == "fixed", rack);
        Assert.Single(rack.Console, line => line.Text.StartsWith("TiltController", StringComparison.Ordinal));
    }

    [SkippableTheory, Needs(Needs.Mosquitto)]
    [InlineData("[mqtt]\nhost = '127.0.0.2'\nid = 'barn'\ncommands = true", "barn")]
    [MoreData("", "isfahan")]
    public async Task The_bench_joins_the_broker_that_it_is_given_with_no_page_open(string table, string id)
    {
        using var broker = new Mosquitto();
        using var home = await Dashboard.OpenAsync(broker);
        using var folder = new TempFolder();
        folder.Write("secrets.toml", $"mqtt_username = '{Mosquitto.User}'\nmqtt_password = '{Mosquitto.Password}'");
        using (new RunningBench([folder.Write("site.toml", Isfahan + table), "--start", "2027-01-15", "--mqtt", $"localhost:{broker.Address.Port}"]))
        {
            await UntilAsync(() => home.Told("state", id) == "automatic");
            await home.PublishAsync(Command, "stow");
            await UntilAsync(() => table == "" || home.Told("state") is "countdown" or "stowing");
        }

        await UntilAsync(() => home.Status(id) == "offline");
    }

    [Fact]
    public void Without_that_option_a_site_with_a_broker_connects_to_nothing()
    {
        using var listener = new System.Net.Sockets.TcpListener(System.Net.IPAddress.Loopback, 0);
        listener.Start();
        using var folder = new TempFolder();
        string site = folder.Write("site.toml", $"{Isfahan}[mqtt]\nhost = '127.0.0.1'\nport = {((System.Net.IPEndPoint)listener.LocalEndpoint).Port}");
        Site read = SiteFile.Load(site);
        var bench = new Cli.Bench.Session(read, Planner.Plan(read.Planning), new DateOnly(2027, 1, 15));

        bench.RunUntil(new DateTime(2027, 1, 16));

        Assert.Equal(0, Tiltctl.Run("simulate", site, "--days", "1").Status);
        Assert.True(Said(bench.Simulation, "connected"));
        Assert.False(listener.Pending());
    }

    [Theory]
    [InlineData("127.0.0.1:0")]
    [InlineData("127.0.0.1:65536")]
    [InlineData(":1883")]
    [InlineData("mqtt://me:hunter2@127.0.0.1")]
    public void An_address_that_is_not_a_host_and_a_port_is_refused(string address)
    {
        var run = Tiltctl.Run("bench", Repository.File("tests/Released/isfahan.toml"), "--port", "0", "--mqtt", address);

        Assert.Equal(2, run.Status);
        Assert.Contains("--mqtt takes a host and a port", run.Error);
        Assert.DoesNotContain("hunter2", run.Error);
    }

    private static Simulation Rack(Mosquitto broker, string id = "barn", BrokerLogin? login = null)
    {
        Site site = SiteFile.Parse($"{Isfahan}[mqtt]\nhost = '127.0.0.1'\nid = '{id}'\ncommands = true", "site.toml");
        var options = new SimulationOptions { Start = new(2027, 1, 15), RealBroker = broker.Address, BrokerLogin = login ?? new(Mosquitto.User, Mosquitto.Password) };
        return new Simulation(site, DevicePlan.Build(site, Planner.Plan(site.Planning)), options);
    }

    private static bool Said(Simulation rack, string news) => rack.Console.Any(line => line.Text == "MQTT: " + news);

    /// <summary>Runs the racks, a simulated second at a time, until the condition holds.</summary>
    private static async Task UntilAsync(Func<bool> condition, params Simulation[] racks)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); await Task.Delay(5))
        {
            Assert.True(clock.Elapsed < RunningBench.Patience, "It never happened.\n" + string.Join('\n', racks.SelectMany(rack => rack.Console.TakeLast(10))));
            Array.ForEach(racks, rack => rack.RunFor(TimeSpan.FromSeconds(1)));
        }

        Assert.Empty(racks.SelectMany(rack => rack.Violations));
    }
}
