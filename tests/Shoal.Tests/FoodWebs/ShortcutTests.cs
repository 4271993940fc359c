using Shoal.FoodWebs;
using Shoal.FoodWebs.Dynamics;

namespace Shoal.Tests.FoodWebs;

/// <summary>Default runs against a close integration that follows every group to the last year.</summary>
public sealed class ShortcutTests
{
    [Theory]
    [InlineData(60, 22, 90, 0, 0)]
    [InlineData(180, 12, 60, 0.8, 0)]
    [InlineData(400, -1.5, 15, 0, 0)]
    [InlineData(4000, 27, 25, 0.3, 0)]
    [InlineData(2500, 18, 120, 0.3, 1e-40)]
    [InlineData(2500, 18, 45, 0, 1e-15)]
    public void The_shortcuts_leave_the_means_as_they_are(
        double depthM, double surfaceC, double production, double fishing, double squidAtStart)
    {
        var web = new FoodWeb(new WaterColumn(FoodWebSetup.Vertical2)
        {
            DepthM = depthM,
            SurfaceTemperatureC = surfaceC,
            BottomTemperatureC = surfaceC / 3,
            ZooplanktonProduction = production,
            FishingPerYear = fishing,
            WithSquid = true,
        });
        double[] start = web.ColdStart();
        start.AsSpan(web.Groups[^1].First).Fill(squidAtStart);

        ColumnResult usual = ColumnRun.Of(web, start).Result, close = WithoutShortcuts(web, start);

        double allowed = (close.Swing < 0.01 ? 1e-4 : 1e-3) * close.TotalBiomass;
        Assert.All(close.Groups, group => Near.Absolute(group.Biomass, usual.Find(group.Name)!.Biomass, allowed));
    }

    private static ColumnResult WithoutShortcuts(FoodWeb web, double[] start)
    {
        var means = new WindowMeans(web);
        using var integrator = WebIntegrator.Start(web, start, new Accuracy(1e-9));
        for (int year = (int)web.Column.FromYear!; year <= web.Column.Years; year++)
        {
            integrator.AdvanceTo(year);
            means.Add(web, integrator, 1);
            means.AddYearEnd(integrator.Biomass);
        }

        return means.Result(web);
    }
}
