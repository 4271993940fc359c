using Shoal.Coupling;
using Shoal.Movement;
using Shoal.Reports.Figures;

namespace Shoal.Reports.Coupling;

/// <summary>The figures of demand against supply.</summary>
internal static class SupplyFigures
{
    public static Figure Bars(PreySupply supply)
    {
        string group = SupplyPage.GroupName(supply);
        return new Figure([
            Beside(supply, $"Biomass of {group}", web => web.Biomass, isFlux: false),
            Beside(supply, $"Consumption by {group}", web => web.Consumption, isFlux: true),
            Beside(supply, "Production of their prey", web => web.PreyProduction, isFlux: true),
        ]);
    }

    public static Figure Maps(PreySupply supply)
    {
        WebCell[] cells = [.. supply.Regions.SelectMany(region => region.Cells)];
        Position[][] outlines = [.. supply.Regions.SelectMany(r => r.Polygons).SelectMany(part => part.Outlines)];
        var scale =
            ColourScale.Log("g/m² a year", cells.Select(cell => cell.Amounts!.Value.PreyProduction), decades: 3);
        double dot = Math.Clamp(200 / Math.Sqrt((double)cells.Length / supply.Webs.Count), 3, 16);
        return new Figure(supply.Webs.Select(withSquid =>
        {
            WebCell[] own = Array.FindAll(cells, cell => cell.HasSquid == withSquid);
            Panel map = Map.Around(
                    cells.Select(cell => cell.Centre.Longitude),
                    cells.Select(cell => cell.Centre.Latitude),
                    title: $"Food web {SupplyPage.WebName(withSquid)}")
                .Points(
                    own.Select(cell => cell.Centre.Longitude),
                    own.Select(cell => cell.Centre.Latitude),
                    own.Select(cell => cell.Amounts!.Value.PreyProduction),
                    scale,
                    dot);
            foreach (Position[] outline in outlines)
            {
                map.Polygon(
                    outline.Select(corner => corner.Longitude),
                    outline.Select(corner => corner.Latitude),
                    new Ink(Palette.Black) { Opacity = 0, Width = 1 });
            }

            return supply.Regions.Aggregate(map, Named);
        }));
    }

    private static Panel Named(Panel map, RegionWeb region)
    {
        double first = region.Cells[0].Centre.Longitude;
        return map.Text(
            region.Cells.Average(cell => Map.Wrap(cell.Centre.Longitude, first - 180)),
            region.Cells.Average(cell => cell.Centre.Latitude),
            region.Name,
            box: Palette.Black);
    }

    private static Panel Beside(PreySupply supply, string title, Func<WebAmounts, double> amount, bool isFlux)
    {
        var panel = new Panel(
            Axis.Categories("Region", supply.Demand.Regions), Axis.Linear(isFlux ? "Mt a year" : "Mt", 0), title);
        double width = 0.8 / (supply.Webs.Count + 1);
        RegionDemand[] stock = [.. supply.MainRows(supply.Webs[0]).Select(row => row.Stock)];
        IEnumerable<double> At(int bar) => stock.Select((_, region) => region - 0.4 + ((bar + 0.5) * width));
        panel.Bars(
            At(0),
            stock.Select(part => (isFlux ? part.PreyT.Average : part.BiomassT) / 1e6),
            new Ink(Palette.Orange, "The stock: its biomass, or what it eats"),
            width);
        foreach ((int index, bool withSquid) in supply.Webs.Index())
        {
            panel.Bars(
                At(index + 1),
                supply.MainRows(withSquid).Select(row => amount(row.Web) / 1e6),
                new Ink(withSquid ? Palette.Sky : Palette.Blue, $"Food web {SupplyPage.WebName(withSquid)}"),
                width);
        }

        return !isFlux ? panel : panel.ErrorBars(
            At(0),
            stock.Select(part => part.PreyT.Min / 1e6),
            stock.Select(part => part.PreyT.Max / 1e6),
            new Ink(Palette.Black) { Width = 1 });
    }
}
