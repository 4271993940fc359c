using Shoal.FoodWebs;
using Shoal.FoodWebs.Batches;
using Shoal.FoodWebs.Dynamics;
using Shoal.Reports.Figures;

namespace Shoal.Reports.FoodWebs;

/// <summary>The biomass of whole groups, by run and through time.</summary>
internal static class BiomassFigures
{
    public const double Faintest = 1e-4;

    public static Figure Bars(BatchResults results)
    {
        CaseResult[] rows = [.. results.Rows.Take(100)];
        bool named = rows.Length <= 12;
        Panel Stack(string label, Func<GroupResult, double> quantity) =>
            new Panel(named ? Axis.Categories("Run", rows.Select(row => row.Case.Name)) : Axis.Whole("Row"),
                Axis.Linear(label, 0))
                .StackedBars([.. rows.Select((_, i) => named ? i : i + 1.0)], Layers(results, rows, quantity));
        return new Figure(
            [Stack(FoodWebWords.Biomass, g => g.Biomass), Stack("Metabolic loss (g/m²/yr)", g => g.MetabolicLoss)],
            columns: 1);
    }

    /// <summary>A layer for each group; it is 0 in a run that lacks the group.</summary>
    public static IEnumerable<(IReadOnlyList<double>, Ink)> Layers(
        BatchResults results, IReadOnlyList<CaseResult> rows, Func<GroupResult, double> quantity) =>
        results.Groups.Select(group => (
            (IReadOnlyList<double>)[.. rows.Select(row => row.Result?.Find(group) is { } found ? quantity(found) : 0)],
            results.InkOf(group)));

    public static Figure Series(BatchResults results, IReadOnlyList<CaseResult> rows) =>
        new(rows.Select(row => SeriesOf(results, row)), columns: Math.Min(2, rows.Count));

    private static Panel SeriesOf(BatchResults results, CaseResult row)
    {
        IReadOnlyList<double[]> series = row.Outcome.Run!.Series;
        double[] years = row.Case.Forcing is { } forcing
            ? [.. forcing.Calendar((int)row.Column.Years!).Select(forcing.DecimalYear)]
            : [.. series.Select((_, year) => (double)year)];
        var panel = new Panel(Axis.Linear("Year"), Axis.Log(FoodWebWords.Biomass, Faintest), row.Case.Name);
        foreach ((int index, GroupResult group) in row.Result!.Groups.Index())
        {
            double[] biomass = [.. series.Select(totals => totals[ResourceSupply.Count + index])];
            if (biomass.Max() > Faintest)
            {
                panel.Line(years, biomass.Select(b => Math.Max(b, Faintest / 10)),
                    results.InkOf(group.Name) with { Width = 1.5 });
            }
        }

        return panel;
    }
}
