using System.CommandLine;
using TiltController.Sites;
using TiltController.Sites.Design;
using TiltController.Sites.Worth;
using TiltController.Solar;

namespace TiltController.Cli.Design;

internal static class CheckCommand
{
    public const string Name = "check";

    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("SITE") { Description = "A site file." };
        var json = new Option<bool>("--json") { Description = "Print JSON instead of tables." };
        var command = new ToolCommand(
            Name,
            "Find out what wind the rack can stow against and hold, and whether the design can work. Exits 1 if not.",
            "tiltctl check firmware/site.toml",
            "tiltctl check site.toml --json")
        {
            path,
            json,
        };
        command.SetAction(parsed =>
        {
            var site = SiteFile.Load(parsed.GetRequiredValue(path));
            YearPlan year = Planner.Plan(site.Planning);
            var verdict = new Verdict(site, year);

            // The verdict does without a rack that cannot be sized. Sizing it here gives the reason.
            Sizing sizing = verdict.Wind.Sizing ?? new Sizing(site, year);
            if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(CheckJson.Text(site, year, sizing, verdict));
                return Tell(terminal, sizing);
            }

            new CheckPage(terminal, site, sizing, verdict).Show(year);
            int status = Tell(terminal, sizing);
            terminal.Out.WriteLine(CheckPage.Verdict(sizing));
            return status;
        });
        return command;
    }

    /// <summary>Shows the findings, and returns the exit status that they call for.</summary>
    public static int Tell(Terminal terminal, Sizing sizing)
    {
        foreach (var finding in sizing.Findings)
        {
            Action<string> tell = finding.IsFault ? terminal.Fail : terminal.Warn;
            tell(finding.Message);
        }

        return sizing.Passes ? ExitStatus.Success : ExitStatus.Violation;
    }
}
