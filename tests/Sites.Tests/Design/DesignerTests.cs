using TiltController.Sites.Design;
using TiltController.Sites.Settings;
using static TiltController.Sites.Tests.SiteText;

namespace TiltController.Sites.Tests;

/// <summary>Whatever <c>init</c> writes or <c>check</c> advises must pass <c>check</c>, once it has been through a site file.</summary>
public class DesignerTests
{
    private static readonly int Count = LongMode.Count(quick: 8, ci: 20, full: 300);

    [Theory]
    [InlineData("stepper")]
    [InlineData("dc")]
    public void Init_writes_what_passes_or_else_check_gives_the_same_refusal_and_a_design_that_passes(string kind)
    {
        int suggested = 0;
        ForEachSeed(random =>
        {
            string text = Changed(random.Rack(), $"drive.kind = '{kind}'");
            var wanted = Parse(text);
            var designed = Designer.Suggest(wanted);
            var sizing = Check(designed is null ? SiteTemplate.WriteWithoutActuator(wanted, "site.toml") : SiteTemplate.Write(designed, "site.toml"));
            if (designed is null)
            {
                Assert.Contains(Designer.Refusal(wanted), Assert.Single(sizing.Findings, finding => finding.IsFault).Message);
                AssertMends(text, sizing);
                return;
            }

            suggested++;
            Assert.DoesNotContain(sizing.Findings, finding => finding.IsFault);

            // A warning may come with advice too. It is laid over the same design, written as dotted keys.
            var keys = DesignKeys.Changes(wanted, designed).Select(each => $"{each.Key.Name} = {TomlText.Write(each.Value)}");
            AssertMends(Changed(text, string.Join("; ", keys)), sizing);
        });

        Assert.InRange(suggested, Count / 4, Count - 1);
    }

    [Fact]
    public void An_actuator_from_a_data_sheet_keeps_its_figures_and_is_placed_so_that_it_passes()
    {
        int placed = 0;
        ForEachSeed(random =>
        {
            var sheet = random.Sheet();
            if (Designer.Suggest(Parse(Changed(random.Rack(), "drive.kind = 'dc'")), sheet) is not { } designed)
            {
                return;
            }

            placed++;
            string text = SiteTemplate.Write(designed, "site.toml");
            var (rack, drive) = (Parse(text).Rack, Parse(text).Drive);
            Assert.True(Check(text).Passes);
            Assert.Equal(sheet, new() { Lengths = (rack.StrokeMm, rack.ClosedLengthMm), ThrustN = drive.Dc!.ThrustN, StaticRatingN = drive.StaticRatingN, PulsesPerMm = drive.Dc.PulsesPerMm });
        });

        Assert.InRange(placed, Count / 10, Count - 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_remedy_for_a_random_drive_on_a_random_linkage_passes(bool isDc)
    {
        int mended = 0;
        ForEachSeed(random =>
        {
            string text = Changed(random.Rack(), $"{(isDc ? random.DcActuator() : random.Stepper())}; {random.Linkage()}; {random.Wind()}");
            var sizing = Check(text);
            int advised = sizing.Findings.Count(finding => finding.Message.Contains("Mend it with"));

            mended += advised;
            Assert.InRange(advised, sizing.Passes || sizing.Findings.Any(finding => finding.Message.Contains("Move it by hand")) ? 0 : 1, 1);
            AssertMends(text, sizing);
        });

        Assert.InRange(mended, Count * 3 / 4, Count);
    }

    [Fact]
    public void A_file_without_a_linkage_is_always_built_and_sized_with_finite_figures() => ForEachSeed(random =>
    {
        var site = Parse(random.Rack());
        var sizing = new Sizing(site, SoundYear);

        Assert.Contains("not measured", Assert.Single(DesignRules.Require(site)));
        Assert.InRange(sizing.StallMps!.Value, 0, 1000);
        Assert.InRange(sizing.UnstowedMps!.Value, 0, 1000);
        Assert.DoesNotContain(sizing.Findings, finding => finding.Message.Contains("NaN") || finding.Message.Contains("Infinity") || finding.Message.Contains("()"));
    });

    /// <summary>A failure names its seed.</summary>
    private static void ForEachSeed(Action<RandomSites> test) => Assert.All(Enumerable.Range(0, Count), seed => test(new RandomSites(seed)));

    private static Sizing Check(string text) => new(Parse(text), SoundYear);

    private static void AssertMends(string text, Sizing sizing) => Assert.All(Advice.Remedies(sizing), keys =>
    {
        var mended = Check(Changed(text, keys));
        Assert.True(mended.Passes, keys);
        Assert.InRange(mended.Mechanics!.StowS ?? 0, 0, 15 * 60);
    });
}
