using System.CommandLine;
using TiltController.Sites;
using TiltController.Sites.Design;
using TiltController.Solar;

namespace TiltController.Cli.Design;

internal static class InitCommand
{
    public const string Name = "init";

    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string?>("SITE") { Description = "The file to write. [default: site.toml]", Arity = ArgumentArity.ZeroOrOne };
        var output = new Option<string>("--output", "-o") { HelpName = "FILE", Description = "Another way to name that file." };
        var force = new Option<bool>("--force") { Description = "Replace the file if it exists." };
        var command = new ToolCommand(
            Name,
            "Write a commented site file, with a linkage and a drive that suit the rack. At a terminal, it asks if given no position.",
            "tiltctl init --name Home --latitude 47.4 --modules 4",
            "tiltctl init shed.toml --weather shed.epw --modules 2 --hinge edge --height 2ft --snow light",
            "tiltctl init")
        {
            path,
        };
        var questions = new InitQuestions(command);
        command.Add(output);
        command.Add(force);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(path) is not null && parsed.GetValue(output) is not null)
            {
                throw new InputException("Both SITE and --output name the file to write. Give one of the two.");
            }

            string target = parsed.GetValue(path) ?? parsed.GetValue(output) ?? "site.toml";
            OutputFile.Check(target);
            if (File.Exists(target) && !parsed.GetValue(force) && !InitQuestions.Confirm(terminal, $"{target} exists. Replace it?", byDefault: false))
            {
                throw new InputException($"{target}: this file exists and was left alone. Give another name, or --force to replace it.");
            }

            return Write(terminal, questions.Answer(parsed, terminal), target);
        });
        return command;
    }

    private static int Write(Terminal terminal, Site wanted, string target)
    {
        DesignRules.Require(wanted);
        if (Designer.Suggest(wanted) is not { } designed)
        {
            OutputFile.Write(target, SiteTemplate.WriteWithoutActuator(wanted, target), wanted.InputFiles);
            terminal.Fail(Designer.Refusal(wanted));
            terminal.Out.WriteLine($"Wrote {Terminal.Printable(target)} without an actuator. It serves tiltctl plan, for a rack that is moved by hand.");
            return ExitStatus.Violation;
        }

        string text = SiteTemplate.Write(designed, target);
        var site = SiteFile.Parse(text, target);
        var sizing = new Sizing(site, Planner.Plan(site.Planning));
        OutputFile.Write(target, text, wanted.InputFiles);

        var (rack, drive) = (site.Rack, site.Drive);
        terminal.Out.WriteLine($"""
            Wrote {Terminal.Printable(target)}: a rack that tilts from {rack.MinTiltDeg}° to {rack.MaxTiltDeg}°, with its pivot {site.PivotHeightM:0.##} m high.
            The actuator has {rack.StrokeMm} mm of stroke, is {rack.ClosedLengthMm} mm long when closed, and must hold {drive.StaticRatingN} N.
            It has a Tr{drive.ScrewDiameterMm}×{drive.LeadMm} screw in a tube, a {drive.GearRatio}:1 gearbox and a {drive.MotorTorqueNm} N·m motor.
            """);
        CheckPage.Winds(sizing).ToList().ForEach(terminal.Out.WriteLine);
        int status = CheckCommand.Tell(terminal, sizing);
        terminal.Out.WriteLine("These are calculated, and no structural design. Edit the file to match your rack, then run tiltctl check on it.");
        return status;
    }
}
