using Shoal.Cli.Hosting;
using Shoal.Cli.Jobs;
using Shoal.Reports;
using Shoal.Reports.Tags;
using Shoal.Tags;

namespace Shoal.Cli.Tags;

internal sealed class TagsFitCommand() : ComputingCommand(
    "Estimate what tagged fish ate, from their growth and temperatures, and compare areas.",
    "shoal tags fit fish.csv --temperatures tags/ --length-sd 1.5 --out fitted")
{
    private static readonly CommandOption<bool> NoDaily =
        CommandOption.Flag("--no-daily", "Leave out the table with a row for each fish and day.");

    protected override IReadOnlyList<CommandOption> Options => [.. TagFitInputs.Options, NoDaily];

    /// <summary>Fits every fish, as the run's independent jobs.</summary>
    public static TagResults Fit(Run run, TagFitInputs inputs)
    {
        (FoodEstimator estimator, IReadOnlyList<TagEntry> entries) = (inputs.Estimator, inputs.Entries);
        TaggedFish[] fish = [.. entries.Select(entry => entry.Fish).OfType<TaggedFish>()];
        FoodEstimate EstimateOf(int index, FoodFit fit) =>
            new(estimator, fish[index], inputs.TemperaturesOf(fish[index].Id), fit);

        var jobs = new JobSet<FoodEstimate>(
            "fish",
            fish.Length,
            index => estimator.Estimate(fish[index], inputs.TemperaturesOf(fish[index].Id)),
            (writer, estimate) => writer.WriteArray([estimate.Fit]),
            (reader, index) => EstimateOf(index, reader.ReadArray<FoodFit>()[0]))
        {
            Cost = index => fish[index].DaysAtLiberty,
        };
        var estimates = run.Map(jobs).ToDictionary(estimate => estimate.Fish.Id);
        return new TagResults(
            estimator, [.. entries.Select(e => new TagOutcome(e, estimates.GetValueOrDefault(e.Id)))]);
    }

    protected override Action Prepare(Run run)
    {
        var inputs = TagFitInputs.Read(run);
        return () => Give(run, Fit(run, inputs), caveat: inputs.IsExample ? TagExamples.PaperNote : null);
    }

    private static void Give(Run run, TagResults results, string? caveat)
    {
        results.Warnings().ToList().ForEach(run.Warn);
        TagFitReport.Answers(results).Append(caveat).OfType<string>().ToList().ForEach(run.Say);
        run.Table(TagTables.Fish(results));
        run.Table(TagTables.Rations(results));
        run.Table(TagTables.Areas(results));
        if (!run.Value(NoDaily))
        {
            run.Table(TagTables.Daily(results));
        }

        run.Headline("mean_f", results.Mean(fish => fish.ScaledFood), "");
        run.Headline("mean_food", results.Mean(fish => fish.MeanGramsPerDay), "g/d");
        run.Headline("mean_energy", results.Mean(fish => fish.Fit.Mean.EnergyKj), "kJ/d");
        run.Headline("mean_ration", results.Mean(fish => fish.MeanRationPercent), "%/d");

        AreaComparison? comparison = CompareAreas(run, results);
        run.Report(() =>
        {
            ReportPage page = TagFitReport.Overview(results, caveat);
            page = comparison is null ? page : AreaComparisonSection.AddTo(page, comparison);
            return TagFitReport.AddEachFish(page, results);
        });
    }

    private static AreaComparison? CompareAreas(Run run, TagResults results)
    {
        if (results.Fitted.Select(fish => fish.Area).OfType<string>().Distinct().Count() < 2)
        {
            return null;
        }

        if (results.Fitted.Count(fish => fish.Area is null) is > 0 and var homeless)
        {
            run.Warn($"The comparison of areas leaves out {homeless} fish without an area.");
        }

        if (results.Areas.FirstOrDefault(area => area.Count() < 3 && area.First().Area is not null) is { } thin)
        {
            run.Warn($"The area {thin.Key} has only {thin.Count()} fitted fish: too few to tell it from its fish.");
        }

        var placed = results.Rations.Where(row => row.Fish.Area is not null);
        return AreaComparisonStep.TryAddTo(run, [.. placed.Select(row => new AreaRation(
            row.Fish.Id, row.Fish.Area!, row.State.LengthCm, row.State.TemperatureC, row.State.RationPercent))]);
    }
}
