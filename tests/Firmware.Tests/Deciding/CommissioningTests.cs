using TiltController.Control;

namespace TiltController.Firmware.Tests;

public class CommissioningTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_new_or_wiped_controller_never_moves(bool wiped)
    {
        using var rig = new Rig(options: new() { Commissioned = wiped }).Hours(1).Do("power off", "flash erase", "power on");

        rig.Minutes(2).Do("press up 10").Minutes(2).Do("press down 10", "wind 25").Days(100).PowerCycle().Days(100);

        Assert.Equal(0, rig.Steps);
        rig.AssertReported(Fault.NotSetUp);
    }

    [Theory]
    [InlineData(Rig.Isfahan, true, 6)]
    [InlineData(Rig.Isfahan, false, -5)]
    [InlineData(Rig.Tropical, true, 4)]
    [InlineData(Rig.Dc, true, 5)]
    [MoreData(Rig.Isfahan, false, 0)]
    [MoreData(Rig.Dc, false, 0)]
    public void The_guide_copes_with_a_reversed_motor_and_a_misplaced_switch(string site, bool reversed, double switchErrorMm)
    {
        using var rig = new Rig("2027-03-10", site, new() { Commissioned = false, MotorReversed = reversed, LowerSwitchErrorMm = switchErrorMm });
        rig.Do("clock set 2000-01-01 00:00", "clock halt").Hours(9);

        Commission(rig);

        double withinDeg = site == Rig.Dc ? 0.3 : 0.1;
        rig.Minutes(20).AssertAt(rig.PlannedDeg(), withinDeg);
        rig.PowerCycle().Until("2027-10-15").AssertAt(rig.PlannedDeg(), withinDeg);
        Assert.Null(rig.Sim.Fault);
    }

    [Fact]
    public void Homing_with_the_wrong_direction_confirmed_stops_at_the_upper_switch()
    {
        using var rig = new Rig(options: new() { Commissioned = false, MotorReversed = true });

        rig.Panel.Menu("Setup", "Start setup").EnterTheTime().Tap("select").Choose("Steeper", "Home now");

        Assert.Contains("Home not reached", rig.Minutes(1).Panel.Wake().Text);
        Assert.Equal(0, rig.Hours(2).Sim.EndStopContacts);
    }

    [Theory]
    [InlineData(Rig.Isfahan, false)]
    [InlineData(Rig.Isfahan, true)]
    [InlineData(Rig.Dc, false)]
    [InlineData(Rig.Dc, true)]
    public void The_direction_test_cannot_be_driven_into_an_end_stop(string site, bool reversed)
    {
        using var rig = new Rig(site: site, options: new() { Commissioned = false, MotorReversed = reversed });
        rig.World.Rack.Place(reversed ? 15 : rig.World.Rack.Geometry.UpperSwitchMm - 15);

        rig.Panel.Menu("Setup", "Start setup").EnterTheTime();
        for (int i = 0; i < 80; i++)
        {
            rig.Panel.Hold("up", 5);
        }

        Assert.True(rig.World.Rack.Lower.IsOpen || rig.World.Rack.Upper.IsOpen);
        Assert.Equal(0, rig.Sim.EndStopContacts);
    }

    private static void Commission(Rig rig)
    {
        bool canFacePole = rig.Site.Rack.MinTiltDeg < 0;
        rig.Panel.Menu("Setup", "Start setup").EnterTheTime();
        while (true)
        {
            double beforeDeg = rig.TiltDeg;
            rig.Panel.Hold("up", 4).Tap("select");
            Assert.InRange(Math.Abs(rig.TiltDeg - beforeDeg), 0.5, 2);
            if (rig.TiltDeg > beforeDeg)
            {
                break;
            }

            rig.Panel.Choose(canFacePole ? "Toward the pole" : "Flatter");
        }

        rig.Panel.Choose(canFacePole ? "Toward the equator" : "Steeper", "Home now");
        rig.Minutes(4).Panel.Wake().Tap("select");
        if (rig.Panel.Text.StartsWith("Optional parts", StringComparison.Ordinal))
        {
            rig.Panel.Tap("select");
        }

        rig.Panel.Enter(Math.Round(rig.TiltDeg, 1)).Choose("Save");
    }
}
