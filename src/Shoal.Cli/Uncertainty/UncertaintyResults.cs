using Shoal.Cli.Hosting;
using Shoal.Reports;
using Shoal.Reports.Uncertainty;
using Shoal.Results;
using Shoal.Statistics;
using Shoal.Uncertainty;

namespace Shoal.Cli.Uncertainty;

/// <summary>Turns a set of draws into tables, warnings and a section of the report.</summary>
internal static class UncertaintyResults
{
    private const int FewDraws = 100;

    /// <summary><paramref name="central"/> is what the parameters' medians gave.</summary>
    public static void Add(Run run, DrawResults draws, IReadOnlyList<NamedOutcome> central)
    {
        var reference = DrawSnapshot.Of(central);
        DrawSnapshot[] computed = Array.FindAll(draws.Snapshots, draw => draw.Refusal is null);
        if (computed.Length < 2)
        {
            throw new InputException(
                $"The draws were refused. {draws.Snapshots.First(d => d.Refusal is not null).Refusal}");
        }

        DrawSummary[] summaries =
        [
            .. central.SelectMany(named => named.Outcome.Headlines.Select(headline => DrawSummary.Of(
                named.Prefix + headline.Name,
                headline.Unit,
                headline.Value,
                Values(draws, named.Prefix + headline.Name),
                draws.Parameters))),
        ];
        ResultTable[] cellIntervals =
        [
            .. central.SelectMany(named => named.Outcome.Tables.Where(DrawSnapshot.IsKept)
                .Select(table => TableIntervals.Of(table, named.Prefix, reference, computed))).OfType<ResultTable>(),
        ];
        Warn(run, draws, reference, summaries);
        ResultTable intervals = Intervals(summaries);
        run.Outcome.Tables.AddRange([intervals, Drivers(summaries), Draws(draws, summaries), .. cellIntervals]);
        foreach (DrawSummary summary in summaries.Where(summary => summary.Varies))
        {
            run.Say(UncertaintyReport.Sentence(summary));
        }

        Func<ReportPage>? own = run.Outcome.Report;
        string method = $"{draws.Plan.Draws} {draws.Plan.Method} draws (seed {draws.Plan.Seed})";
        ReportPage Section() => UncertaintyReport.Page(method, draws.Plan.Priors, summaries, intervals);
        run.Report(own is null ? Section : () => own().Append(Section(), "uncertainty"));
    }

    private static double[] Values(DrawResults draws, string quantity) =>
        Array.ConvertAll(
            draws.Snapshots, draw => draw.Values.TryGetValue(quantity, out double[]? value) ? value[0] : double.NaN);

    private static void Warn(Run run, DrawResults draws, DrawSnapshot reference, DrawSummary[] summaries)
    {
        int total = draws.Snapshots.Length;
        if (Array.FindAll(draws.Snapshots, draw => draw.Refusal is not null) is [DrawSnapshot first, ..] refused)
        {
            run.Warn(
                $"{refused.Length} of {total} draws were refused and are not in the intervals. The " +
                $"first: {first.Refusal}");
        }

        if (draws.Snapshots.Count(draw => draw.Warnings > reference.Warnings) is > 0 and int doubtful)
        {
            run.Warn(
                $"{doubtful} of {total} draws gave more warnings than the medians did; uncertainty_draws says which.");
        }

        if (total < FewDraws)
        {
            run.Warn($"With only {total} draws the 95 % intervals are rough and tend to be too narrow.");
        }

        int computed = draws.Snapshots.Count(draw => draw.Refusal is null);
        foreach (DrawSummary summary in summaries.Where(summary => summary.Ascending.Length < computed))
        {
            run.Warn(
                $"{summary.Quantity} has a value in only {summary.Ascending.Length} of {computed} computed draws.");
        }

        foreach (DrawSummary summary in summaries.Where(summary => summary.RankRSquared < 0.7))
        {
            run.Warn($"The ranking of what drives {summary.Quantity} explains only " +
                $"{100 * summary.RankRSquared:F0} % of its " +
                "variation: some parameter acts in both directions, or through another.");
        }
    }

    private static ResultTable<DrawSummary> Intervals(DrawSummary[] summaries) =>
        ResultTable.Of("uncertainty", summaries)
        .Text("quantity", s => s.Quantity)
        .Text("unit", s => s.Unit)
        .Number("central", s => s.Central)
        .Number("mean", s => Descriptive.Mean(s.Ascending))
        .Number("sd", s => Descriptive.StandardDeviation(s.Ascending))
        .Number("lower", s => s.Lower)
        .Number("median", s => s.Median)
        .Number("upper", s => s.Upper)
        .Whole("draws", s => s.Ascending.Length);

    private static ResultTable<(DrawSummary Of, int Index, Driver Driver)> Drivers(DrawSummary[] summaries) =>
        ResultTable
        .Of(
            "uncertainty_drivers",
            summaries.SelectMany(s => s.Drivers.Select((d, i) => (Of: s, Index: i, Driver: d))).ToList())
        .Text("quantity", row => row.Of.Quantity)
        .Whole("rank", row => row.Index + 1)
        .Text("parameter", row => row.Driver.Parameter)
        .Number("rank_coefficient", row => row.Driver.Coefficient)
        .Number("rank_r_squared", row => row.Of.RankRSquared);

    private static ResultTable<int> Draws(DrawResults draws, DrawSummary[] summaries)
    {
        ResultTable<int> table = ResultTable.Of("uncertainty_draws", draws.Snapshots.Length, draw => draw)
            .Whole("draw", draw => draw + 1)
            .Text("status", draw => draws.Snapshots[draw].Refusal is null ? "ok" : "refused")
            .Whole("warnings", draw => draws.Snapshots[draw].Warnings);
        foreach ((string name, double[] values) in draws.Parameters)
        {
            table.Number("input." + name, draw => values[draw]);
        }

        foreach (string quantity in summaries.Select(summary => summary.Quantity))
        {
            double[] values = Values(draws, quantity);
            table.Number("result." + quantity, draw => values[draw]);
        }

        return table.Text("message", draw => draws.Snapshots[draw].Refusal);
    }
}
