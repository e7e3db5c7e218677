using CsCheck;
using TiltController.Sites.Design;
using static System.FormattableString;
using static TiltController.Sites.Tests.SiteText;

namespace TiltController.Sites.Tests;

public class DesignerTests
{
    private static readonly Gen<string> Racks = Gen.Select(
        Gen.Int[1, 12], Gen.Int[5, 40], Gen.Int[0, 2], Gen.Int[1, 30], Gen.Int[0, 3], Gen.Int[-40, 30], Gen.Int[1, 60], Gen.Bool,
        (modules, chordDm, quarters, heightDm, snow, minDeg, spanDeg, stows) => Invariant($"""
            latitude = 30
            array = {"{"} area_m2 = {2 * modules}, chord_m = {chordDm / 10.0}, pivot_offset_m = {chordDm * quarters / 40.0}, pivot_height_m = {heightDm / 10.0}, snow_load_kn_m2 = {snow} {"}"}
            rack.min_tilt_deg = {minDeg}
            rack.max_tilt_deg = {minDeg + spanDeg}
            pins.anemometer = {(stows ? "34" : "'none'")}
            """));

    [Fact]
    public void Whatever_it_suggests_passes_check_once_it_is_written_and_read_back()
    {
        int suggested = 0;
        Racks.Sample(
            text =>
            {
                if (Designer.Suggest(Parse(text)) is { } designed)
                {
                    suggested++;
                    Assert.DoesNotContain(new Sizing(Parse(SiteTemplate.Write(designed, "site.toml")), SoundYear).Findings, finding => finding.IsFault);
                }
            },
            seed: "0000Designer",
            iter: 100,
            threads: 1);

        Assert.InRange(suggested, 20, 95);
    }

    [Fact]
    public void A_file_without_a_linkage_is_always_built_and_sized_with_finite_figures() => Racks.Sample(
        text =>
        {
            var site = Parse(text);
            var sizing = new Sizing(site, SoundYear);

            Assert.Contains("not measured", Assert.Single(DesignRules.Require(site)));
            Assert.InRange(sizing.StallMps!.Value, 0, 1000);
            Assert.InRange(sizing.UnstowedMps!.Value, 0, 1000);
            Assert.DoesNotContain(sizing.Findings, finding => finding.Message.Contains("NaN") || finding.Message.Contains("Infinity") || finding.Message.Contains("()"));
        },
        seed: "0000Designer",
        iter: 100,
        threads: 1);
}
