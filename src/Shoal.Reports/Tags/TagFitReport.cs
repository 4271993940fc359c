using Shoal.Results;
using Shoal.Statistics;
using Shoal.Tags;

namespace Shoal.Reports.Tags;

/// <summary>The page that says what tagged fish ate.</summary>
internal static class TagFitReport
{
    private const int FishPerFigure = 6;
    private const int MostFishDrawn = 48;

    /// <summary>The findings, for the terminal and the top of the page alike.</summary>
    public static IEnumerable<string> Answers(TagResults results)
    {
        string others = string.Concat(results.Outcomes.Where(outcome => !outcome.IsFitted)
            .GroupBy(outcome => outcome.Status)
            .Select(status => $"; {status.Count():N0} got the status {status.Key}"));
        string fitted = $"{results.Fitted.Count:N0} of {results.Outcomes.Count:N0} fish were fitted{others}.";
        if (results.Fitted.Count == 0)
        {
            return [fitted];
        }

        double[] food = results.Values(fish => fish.ScaledFood);
        string spread = food.Length > 1 ? $"SD {Descriptive.StandardDeviation(food):F2}, " : "";
        long filled = results.Fitted.Sum(fish => (long)fish.Estimate.DaysFilled);
        return
        [
            $"{fitted} Their scaled food level f averages {food.Average():F2} " +
                $"({spread}{food.Count(f => f > 1)} above 1), where 1 is unlimited food." +
                (filled > 0 ? $" Temperature was filled in on {Readable.Count(filled, "day")}." : ""),
            $"A fish ate on average {MeanAndRange(results, fish => fish.MeanGramsPerDay, "g a day")}, which is " +
                $"{Readable.Number(results.Mean(fish => fish.Fit.Mean.EnergyKj))} kJ a day and " +
                $"{MeanAndRange(results, fish => fish.MeanRationPercent, "% of its weight")}.",
        ];
    }

    /// <summary>The fish together. A comparison of areas may follow, and then <see cref="AddEachFish"/>.</summary>
    public static ReportPage Overview(TagResults results, string? caveat)
    {
        var page = new ReportPage($"What the tagged fish ate: {results.Estimator.Species.Name.Replace('_', ' ')}");
        Answers(results).ToList().ForEach(answer => page.Answer(answer));
        page.Section("Food");
        if (caveat is not null)
        {
            page.Note(caveat);
        }

        if (results.Fitted.Count > 0)
        {
            AddFood(page, results);
        }

        if (TagFigures.HasPositions(results))
        {
            page.Section("Where the fish were").Figure(
                "map",
                "Places of release and recapture. A line joins those of one fish; it is not the fish's path.",
                () => TagFigures.Positions(results));
        }

        return AddAssumptions(page, results);
    }

    public static ReportPage AddEachFish(ReportPage page, TagResults results)
    {
        page.Section("Each fish")
            .Table(FishTable(results), "Each fish, with means over its time at liberty.", maxRows: 60, digits: 3);
        if (results.Fitted.Count > MostFishDrawn)
        {
            page.Paragraph($"The first {MostFishDrawn} fitted fish are drawn. The daily table has them all.");
        }

        foreach ((int index, FittedFish[] fish) in results.Fitted.Take(MostFishDrawn).Chunk(FishPerFigure).Index())
        {
            page.Figure(
                $"fish-{index + 1}",
                $"Temperature, fitted growth and daily food of fish {string.Join(", ", fish.Select(each => each.Id))}.",
                () => FishPanels.Of(fish));
        }

        return page;
    }

    private static void AddFood(ReportPage page, TagResults results)
    {
        page.Figure(
                "food-by-area",
                "The fitted food level of each fish, with the median and quartiles of each area.",
                () => TagFigures.FoodByArea(results))
            .Figure(
                "ration-by-length",
                "Daily ration against length. Each fish has three points: release, recapture and the period's means.",
                () => TagFigures.RationByLength(results))
            .Table(TagTables.Areas(results), "Means over the fitted fish of each area.", digits: 3);
        if (results.Estimator.Error.IsGiven)
        {
            page.Figure(
                "food-intervals",
                "Food level with its 95 % interval from the error of measurement. An arrow marks a fish whose " +
                    "growth is within that error, so that it has no lower limit." +
                    (results.Fitted.Count > MostFishDrawn ? $" The first {MostFishDrawn} fish are drawn." : ""),
                () => TagFigures.FoodIntervals(results, MostFishDrawn));
        }
    }

    private static ResultTable<TagOutcome> FishTable(TagResults results)
    {
        ResultTable<TagOutcome> table = ResultTable.Of("fish", results.Outcomes)
            .Text("Fish", o => o.Entry.Id).Text("Area", o => o.Entry.Area).Text("Status", o => o.Status)
            .Whole("Days", o => o.Entry.Fish?.DaysAtLiberty).Whole("Days filled", o => o.Fit?.DaysFilled)
            .Text("Size", o => o.Entry.Fish is { } fish ? Sizes(fish) : null)
            .Number("f", o => o.Fit?.Level.Food);
        return table.Number("Food (g/d)", o => o.Fit?.Mean.FoodG).Number("Energy (kJ/d)", o => o.Fit?.Mean.EnergyKj)
            .Number("Ration (%/d)", o => o.Fit?.Mean.RationPercent).Number("Total (kg)", o => o.Fit?.TotalFoodG / 1000);
    }

    private static string Sizes(TaggedFish fish)
    {
        static string Shown(BodySize size) => $"{size.Value:0.##} {(size.IsWeight ? "g" : "cm")}";
        return $"{Shown(fish.FirstSize)} to {Shown(fish.LastSize)}".Replace(' ', '\u00A0');
    }

    private static string MeanAndRange(TagResults results, Func<FoodEstimate, double> quantity, string unit)
    {
        double[] values = results.Values(quantity);
        string range = $" ({Readable.Number(values.Min())} to {Readable.Number(values.Max())} among fish)";
        return $"{Readable.Number(values.Average())} {unit}{(values.Length > 1 ? range : "")}";
    }

    private static ReportPage AddAssumptions(ReportPage page, TagResults results)
    {
        FoodEstimator estimator = results.Estimator;
        double? assumed = results.Outcomes.Select(o => o.Estimate?.Temperatures.AssumedCelsius)
            .FirstOrDefault(c => c is not null);
        page.Assumption("Each fish keeps one food level f throughout, and starts with its reserve in balance with it.")
            .Assumption(assumed is not null
                ? $"The water is taken to be {assumed} °C on every day. This is assumed, not measured."
                : "The model is driven by the tag's daily mean temperature, with gaps filled linearly, and smoothed " +
                    $"over {Readable.Count(estimator.SmoothingDays, "day")}.")
            .Assumption($"Food holds {0.001 / estimator.Species["rho_X"]:0.##} kJ a gram (from rho_X), of which " +
                $"{100 * estimator.Species["kap_X"]:0.#} % is assimilated (kap_X). Grams depend on both; f on neither.")
            .Assumption("Weight and ration leave out the reproduction buffer.")
            .Assumption("Fish that did not grow are left out of all means, which biases the means upwards.")
            .Cite(Deb.DebCitations.Yellowfin);
        if (estimator.Species.Source is { } source)
        {
            page.Assumption($"Parameters that were not set for this run are those of {source.TrimEnd('.')}.");
        }

        if (estimator.Error.IsGiven)
        {
            page.Assumption(
                "Intervals hold only the independent, normal errors of the two sizes, and no other error.");
        }

        return page;
    }
}
