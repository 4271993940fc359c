using CsCheck;
using Shoal.Reports;
using Shoal.Reports.Drawing;
using Shoal.Reports.Figures;

namespace Shoal.Tests.Reports;

public sealed class AxisTests
{
    [Fact]
    public void Any_data_get_at_least_two_distinct_labels() =>
        Gen.Select(Gen.Double[-20, 20], Gen.Double[0, 12], Gen.Bool).Seeded().Sample((power, decades, log) =>
        {
            double[] values = [Math.Pow(10, power), Math.Pow(10, power + decades)];
            string[] labels = Labels(AxisRange.Fit(log ? Axis.Log("x") : Axis.Linear("x"), values), horizontal: false);
            return labels.Length >= 2 && labels.Distinct().Count() == labels.Length;
        }, iter: 300, threads: 1);

    [Fact]
    public void A_map_round_the_Pacific_crosses_the_date_line()
    {
        Panel map = Map.Around([150, -110, 250.5], [0], margin: 10);

        Assert.Equal((140, 260.5), (map.X.Min, map.X.Max));
        Assert.Equal(["150°E", "180°", "150°W", "120°W"], Labels(AxisRange.Fit(map.X, []), horizontal: true));
    }

    [Fact]
    public void Land_covers_its_known_share_of_the_globe()
    {
        static double Steradians(Mark.Area shape) => Math.Abs(Enumerable.Range(0, shape.X.Length).Sum(i =>
            double.DegreesToRadians(shape.X[(i + 1) % shape.X.Length] - shape.X[i])
            * double.SinPi((shape.Y[(i + 1) % shape.X.Length] + shape.Y[i]) / 360)));

        double land = Coastline.Shapes.Sum(shape => (shape.Ink.Colour == Palette.White ? -1 : 1) * Steradians(shape));
        Assert.InRange(land / (4 * Math.PI), 0.285, 0.295);
    }

    [Theory]
    [InlineData(0.012345, "0.0123")]
    [InlineData(9.996, "10.0")]
    [InlineData(-12345.6, "-12,346")]
    [InlineData(3.184e15, "3.18×10¹⁵")]
    [InlineData(1.5e-30, "1.50×10⁻³⁰")]
    public void Numbers_are_rounded_for_reading(double value, string text) =>
        Assert.Equal(text, Readable.Number(value));

    private static string[] Labels(AxisRange range, bool horizontal) =>
        [.. Ticks.For(range, 300, horizontal).Where(tick => tick.IsMajor).Select(tick => tick.Label)];
}
