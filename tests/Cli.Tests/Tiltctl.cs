using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TiltController.Cli.Tests;

/// <summary>One run of the tool inside the test process, as if its output were piped.</summary>
internal sealed record Tiltctl(int Status, string Out, string Error)
{
    public static Tiltctl Run(params string[] args) => Run(null, args);

    public static JsonNode Json(params string[] args) => JsonNode.Parse(Run([.. args, "--json"]).Out)!;

    /// <summary>The output on one line, so that it can be matched wherever it was wrapped.</summary>
    public static string Text(params string[] args) => Regex.Replace(Run(args).Out, @"\s+", " ");

    /// <summary>Runs as if someone at a terminal typed these lines at the prompts.</summary>
    public static Tiltctl Answering(string[] answers, params string[] args)
    {
        var typed = new Queue<string>(answers);
        return Run(() => typed.TryDequeue(out string? line) ? line : null, args);
    }

    private static Tiltctl Run(Func<string?>? readLine, string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(output, error) { ReadLine = readLine };
        int status = Task.Run(() => Program.RunAsync(args, terminal)).GetAwaiter().GetResult();
        return new Tiltctl(status, output.ToString(), error.ToString());
    }
}
