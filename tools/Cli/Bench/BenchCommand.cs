using System.CommandLine;
using System.Net;
using TiltController.Cli.Simulating;
using TiltController.Simulator;
using TiltController.Sites;

namespace TiltController.Cli.Bench;

internal static class BenchCommand
{
    public const string Name = "bench";

    private const int DefaultPort = 8642;

    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            Name,
            "Try the real firmware in a browser, on a simulated board and rack.",
            "tiltctl bench firmware/site.toml",
            "tiltctl bench site.toml --mode daily --start 2027-06-01 --port 0",
            "tiltctl bench site.toml --mqtt 192.168.1.10:1883");
        var run = new RunOptions(command);
        var port = new Option<int>("--port")
        {
            HelpName = "N",
            Description = "The port on 127.0.0.1, or 0 for any free one.",
            DefaultValueFactory = _ => DefaultPort,
        };
        var mqtt = new Option<string?>("--mqtt")
        {
            HelpName = "HOST:PORT",
            Description = "Connect the simulated board to this MQTT broker. Without it, nothing is connected to.",
        };
        var secrets = new SecretsOption();
        command.Options.Add(port);
        command.Options.Add(mqtt);
        command.Options.Add(secrets);

        // Every run of the tool builds this command, so no ASP.NET type may appear before the action.
        command.SetAction(async (parsed, stop) =>
        {
            int number = parsed.GetValue(port);
            if (number is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
            {
                throw new InputException($"--port: {number} is not a port. Give 1 to 65535, or 0 for any free one.");
            }

            DateOnly start = run.Start(parsed);
            var (site, year) = run.Plan(parsed, terminal);
            var options = new SimulationOptions { Start = start };
            if (parsed.GetValue(mqtt) is string broker)
            {
                options = options with { RealBroker = BrokerAddress.Resolve(broker), BrokerLogin = secrets.Load(parsed, site.InputFiles[0])?.Login };
                site = site.WithBroker();
            }

            await BenchServer.ServeAsync(new Session(site, year, options), number, terminal, stop);
            return ExitStatus.Success;
        });
        return command;
    }
}
