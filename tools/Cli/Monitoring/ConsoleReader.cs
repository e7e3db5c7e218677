using System.Text;
using System.Text.RegularExpressions;

namespace TiltController.Cli.Monitoring;

/// <summary>
/// Turns the port's bytes into lines that are safe to show. Every start begins with noise: the chip's boot loader talks
/// at another speed, and the runtime calls for a debugger in binary.
/// </summary>
internal sealed partial class ConsoleReader(IBoardPort port)
{
    private const int LongestLine = 4096;

    // Noise holds a few letters by chance, and the debugger's packets start with seven.
    private const int ShortestTextInNoise = 8;

    private readonly byte[] _buffer = new byte[IBoardPort.LongestRead];
    private readonly List<byte> _line = [];

    public long BytesRead { get; private set; }

    /// <summary>The lines that end within the next moment, which may be none. Null if the board was unplugged.</summary>
    public List<string>? Read()
    {
        if (port.Read(_buffer) is not int count)
        {
            return null;
        }

        BytesRead += count;
        var lines = new List<string>();
        foreach (byte value in _buffer.AsSpan(0, count))
        {
            _line.Add(value);
            if (value == '\n' || _line.Count == LongestLine)
            {
                lines.AddRange(Flush());
            }
        }

        return lines;
    }

    /// <summary>The line that has not ended yet, if it holds any text.</summary>
    public string[] Flush()
    {
        string[] parts = Noise().Split(Encoding.UTF8.GetString([.. _line]).Trim('\r', '\n').Replace('\t', ' '));
        _line.Clear();
        string text = parts is [string clean] ? clean : string.Join('\uFFFD', parts.Where(part => part.Length >= ShortestTextInNoise));
        return string.IsNullOrWhiteSpace(text) ? [] : [text];
    }

    [GeneratedRegex(@"[\p{Cc}\uFFFD\u2028\u2029]+")]
    private static partial Regex Noise();
}
