using System.IO.Ports;
using TiltController.Sites;

namespace TiltController.Cli.Monitoring;

/// <summary>An open line to the board's console.</summary>
internal interface IBoardPort : IDisposable
{
    /// <summary>What a buffer must hold.</summary>
    const int LongestRead = 4096;

    /// <summary>False if the port has no wire to do it with. A board may also ignore that wire.</summary>
    bool TryRestart();

    /// <summary>Waits a moment for bytes. It gives 0 if none came, and null if the board was unplugged.</summary>
    int? Read(byte[] buffer);
}

/// <summary>The USB serial port. On a usual board, RTS without DTR holds the chip in reset, and DTR without RTS holds BOOT down.</summary>
internal sealed class BoardPort : IBoardPort
{
    /// <summary>The runtime's own speed, which no program can change.</summary>
    public const int Baud = 921_600;

    private const int QuietMs = 100;
    private const int ResetMs = 100;

    private readonly SerialPort _port;
    private readonly byte[] _heard = new byte[IBoardPort.LongestRead];

    // A read stays open until it is answered. On Linux, one that times out can lose its bytes, or the only sign of an unplugging.
    private Task<int>? _reading;

    private BoardPort(SerialPort port) => _port = port;

    /// <summary>Opens the port without restarting the board.</summary>
    /// <exception cref="InputException">It is absent or busy.</exception>
    public static IBoardPort Open(string name)
    {
        try
        {
            return new BoardPort(OpenWithWires(name) ?? Connect(name, raisesWires: false));
        }
        catch (Exception error) when (IsPortTrouble(error))
        {
            throw new InputException(Explain(name, error), error);
        }
    }

    public bool TryRestart()
    {
        try
        {
            SetRts(true);
            Thread.Sleep(ResetMs);
            _port.DiscardInBuffer();
            SetRts(false);
            return true;
        }
        catch (Exception error) when (IsPortTrouble(error))
        {
            return false;
        }
    }

    public int? Read(byte[] buffer)
    {
        try
        {
            _reading ??= _port.BaseStream.ReadAsync(_heard, 0, _heard.Length);
            if (Task.WaitAny([_reading], QuietMs) < 0)
            {
                return 0;
            }

            int count = _reading.GetAwaiter().GetResult();
            _reading = null;
            _heard.AsSpan(0, count).CopyTo(buffer);
            return count;
        }
        catch (Exception error) when (IsPortTrouble(error))
        {
            return null;
        }
    }

    public void Dispose()
    {
        try
        {
            _port.Dispose();
        }
        catch (Exception error) when (IsPortTrouble(error))
        {
            // Closing a port that was unplugged can fail, and it is gone either way.
        }
    }

    /// <summary>
    /// Linux raises both wires as it opens a port, and .NET would lower DTR first, which restarts the board. So they
    /// stay raised, and RTS goes first. Null if the port has no such wires.
    /// </summary>
    private static SerialPort? OpenWithWires(string name)
    {
        SerialPort? port = null;
        try
        {
            port = Connect(name, raisesWires: true);
            port.RtsEnable = false;
            port.DtrEnable = false;
            return port;
        }
        catch (IOException)
        {
            port?.Dispose();
            return null;
        }
    }

    private static SerialPort Connect(string name, bool raisesWires)
    {
        var port = new SerialPort(name, Baud) { DtrEnable = raisesWires, RtsEnable = raisesWires };
        port.Open();
        return port;
    }

    // Which of these an unplugged port throws depends on the system and its driver.
    private static bool IsPortTrouble(Exception error) =>
        error is IOException or UnauthorizedAccessException or InvalidOperationException or ArgumentException or OperationCanceledException;

    private static string Explain(string name, Exception error)
    {
        string[] ports = SerialPort.GetPortNames();
        bool isThere = OperatingSystem.IsWindows() ? ports.Contains(name, StringComparer.OrdinalIgnoreCase) : Path.Exists(name);
        return true switch
        {
            _ when !isThere => PortAdvice.Absent(name, ports),
            _ when error is UnauthorizedAccessException && !Directory.Exists(name) => PortAdvice.BusyOrForbidden(name),
            _ => $"{name} does not work as a serial port ({error.Message.TrimEnd('.')}). Give the board's port, such as COM3 or /dev/ttyUSB0.",
        };
    }

    // Some Windows drivers pass on a change of RTS only along with one of DTR.
    private void SetRts(bool raised)
    {
        _port.RtsEnable = raised;
        _port.DtrEnable = false;
    }
}
