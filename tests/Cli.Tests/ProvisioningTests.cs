using TiltController.Cli.Flashing;
using static TiltController.Cli.Tests.FakeNanoff;

namespace TiltController.Cli.Tests;

public sealed class ProvisioningTests : IDisposable
{
    private const string Sound = "wifi_name = 'Hof \"Süd\"'\nwifi_password = 'hunter2\\wifi'\nmqtt_username = 'rack'\nmqtt_password = 'hunter2é'\n";

    private static readonly DeviceImage Image = new([new("TiltController", new(0, 2, 0, 0), FakeFeed.Pe(0))]);

    private readonly TempFolder _folder = new();
    private string _table = "[mqtt]\nhost = '127.0.0.1'\n";

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_passwords_reach_the_board_by_files_that_are_gone_afterwards()
    {
        var nanoff = new FakeNanoff();
        var run = await FlashAsync(nanoff, Sound);

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Equal(("Hof \"Süd\"", @"hunter2\wifi", "AutoConnect"), nanoff.Wifi);
        Assert.Equal([4, .. "rackhunter2é"u8], nanoff.Stored[@"I:\mqtt-login.bin"]);
        Assert.All(nanoff.Calls.Where(call => call[0].EndsWith("deployment", StringComparison.Ordinal)), call => Assert.False(Directory.Exists(Path.GetDirectoryName(call[1]))));
    }

    [Fact]
    public async Task A_file_with_no_login_replaces_the_old_one_and_may_lie_elsewhere()
    {
        var nanoff = new FakeNanoff();

        Assert.Equal(0, (await FlashAsync(nanoff, Sound, "--secrets", _folder.Write("other.toml", "wifi_name = 'open'"))).Status);
        Assert.Equal(("open", "", "AutoConnect"), nanoff.Wifi);
        Assert.Equal([0], nanoff.Stored[@"I:\mqtt-login.bin"]);
    }

    [Fact]
    public async Task A_site_with_no_broker_is_given_no_passwords()
    {
        _table = "";
        var nanoff = new FakeNanoff();

        Assert.Equal((0, null, 0), ((await FlashAsync(nanoff, Sound)).Status, nanoff.Wifi, nanoff.Stored.Count));
    }

    [Theory]
    [InlineData(true, "could not store the broker's login")]
    [InlineData(false, "could not store the Wi-Fi network")]
    public async Task A_failure_is_reported_even_if_nanoff_exits_with_zero(bool ofFile, string message)
    {
        var run = await FlashAsync(new FakeNanoff { Has = ofFile ? Trouble.FileNotStored : Trouble.WifiNotStored }, Sound);

        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData(null, "needs its Wi-Fi network")]
    [InlineData("mqtt_username = 'rack'", "needs its Wi-Fi network")]
    [InlineData("wifi_name = 'home'\nwifi_password = hunter2hunter2", "line 2: this is not valid TOML")]
    [InlineData("wifi_password = \"hunter2\\hunter2\"", "line 1: this is not valid TOML")]
    [InlineData("wifi_password = \"hunter2\\there\"", "line 1: wifi_password holds a control character")]
    [InlineData("hunter2 = 'x'", "line 1: unknown key")]
    [InlineData("[hunter2]", "line 1: ")]
    [InlineData("mqtt_password = 12345678", "must be text in quotes")]
    [InlineData("wifi_password = 'hunter2'", "at least 8 characters")]
    [InlineData("wifi_name = 'hunter2éééééééééééééé'", "up to 31 bytes")]
    [InlineData("wifi_name = 'home'\nmqtt_password = 'hunter2'", "needs mqtt_username")]
    public async Task Bad_secrets_are_refused_before_the_board_is_touched(string? secrets, string message)
    {
        var nanoff = new FakeNanoff();
        var run = await FlashAsync(nanoff, secrets);

        Assert.Contains(message, run.Error);
        Assert.Equal((2, 0), (run.Status, nanoff.Calls.Count));
    }

    [Theory]
    [InlineData(Sound)]
    [InlineData(null)]
    public async Task A_dry_run_shows_the_steps_and_needs_no_secrets(string? secrets)
    {
        var run = await FlashAsync(new FakeNanoff(), secrets, "--dry-run");

        Assert.Equal((0, secrets == null), (run.Status, run.Error.Contains("secrets.toml", StringComparison.Ordinal)));
        Assert.Contains("nanoff --filedeployment login.json --serialport " + Port, run.Out);
        Assert.Contains("nanoff --networkdeployment wifi.json --serialport " + Port, run.Out);
    }

    /// <summary>Every run is also searched for the passwords.</summary>
    private async Task<Tiltctl> FlashAsync(FakeNanoff nanoff, string? secrets, params string[] options)
    {
        string site = _folder.Write("site.toml", File.ReadAllText(Repository.File("tests/Released/isfahan.toml")) + _table);
        if (secrets != null)
        {
            _folder.Write("secrets.toml", secrets);
        }

        Tiltctl run = await nanoff.FlashAsync(() => Image, [site, "--port", Port, .. options]);

        Assert.DoesNotContain("hunter2", $"{run.Out}{run.Error}{string.Concat(nanoff.Calls.SelectMany(call => call))}");
        return run;
    }
}
