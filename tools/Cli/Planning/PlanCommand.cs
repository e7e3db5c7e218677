using System.CommandLine;
using TiltController.Sites;
using TiltController.Sites.Worth;
using TiltController.Solar;

namespace TiltController.Cli.Planning;

internal static class PlanCommand
{
    public const string Name = "plan";

    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            Name,
            "Say whether moving the rack is worth it, and find the best tilts in every mode.",
            "tiltctl plan --latitude -45",
            "tiltctl plan firmware/site.toml --csv tilts.csv",
            "tiltctl plan --latitude 52 --kwp 1.6 --mode seasonal --report plan.html --ics moves.ics",
            "tiltctl plan --weather home.epw --min-tilt 10 --max-tilt 70 --mode seasonal",
            "tiltctl plan --latitude 32.64 --monthly 3.3,4.4,5.1,6,6.9,7.5,7.1,6.7,6,4.7,3.5,3 --json",
            "tiltctl plan --latitude 45 --azimuth 200 --horizon 0,0,5,15,20,15,5,0 --rows 2 --row-pitch 4",
            "tiltctl plan --latitude 47 --snow-months 12,1,2,3 --snow-tilt 65 --min-from-flat 10");
        var options = new PlanOptions(command, withMethod: true);
        var byTilt = new Option<bool>("--by-tilt") { Description = "Add the method's own table of irradiation by month and tilt." };
        var json = new Option<bool>("--json") { Description = "Print JSON instead of tables." };
        var csv = new Option<string>("--csv") { HelpName = "FILE", Description = "Write each day's tilt in every mode." };
        command.Options.Add(byTilt);
        command.Options.Add(json);
        command.Options.Add(csv);
        var report = new Report.ReportOptions(command);

        command.SetAction(parsed =>
        {
            Site site = options.Load(parsed, terminal);
            YearPlan plan = Planner.Plan(site.Planning);
            terminal.Warn(plan.Warnings);
            var verdict = new Verdict(site, plan);
            report.Write(parsed, site, plan, verdict, parsed.GetValue(csv));
            if (parsed.GetValue(csv) is string csvPath)
            {
                OutputFile.Write(csvPath, PlanCsv.Text(plan), site.InputFiles);
            }

            if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(PlanJson.Text(site, plan, verdict, parsed.GetValue(byTilt)));
            }
            else
            {
                PlanTables.Show(terminal, site, plan, verdict, parsed.GetValue(byTilt));
            }

            return ExitStatus.Success;
        });
        return command;
    }
}
