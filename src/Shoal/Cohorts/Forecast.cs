using Shoal.Numerics;
using Shoal.Statistics;

namespace Shoal.Cohorts;

/// <summary>What one run through a random environment gives on one day.</summary>
internal sealed record RandomRunState(double Count, double MeanG, double SdG, double BiomassKg, double ShareAtTarget);

/// <summary>A scenario, projected.</summary>
/// <param name="Scenario">What was asked.</param>
/// <param name="Stocked">The number of fish at the start.</param>
/// <param name="States">The cohort on each day; in a random environment, the average over the runs.</param>
/// <param name="Runs">For each run through a random environment, its outcome on each day; otherwise empty.</param>
/// <param name="Warnings">The reasons not to take it at face value.</param>
internal sealed record Forecast(
    Scenario Scenario,
    double Stocked,
    IReadOnlyList<CohortState> States,
    IReadOnlyList<RandomRunState[]> Runs,
    IReadOnlyList<string> Warnings)
{
    /// <summary>Runs are added up in batches of a fixed size, which bounds the memory whatever the threads.</summary>
    private const int Batch = 16;

    public string Name => Scenario.Name;

    public static Forecast Of(Scenario scenario, double? targetG, long seed, int threads)
    {
        CohortProjection projection = scenario.Projection();
        List<IReadOnlyList<GrowthStep>> constant = scenario.StepsOfStates();
        int[][] histories = scenario.Environment is { } chain
            ? [.. Enumerable.Range(0, scenario.Runs).Select(run => chain.Draw(constant[0].Count, new(seed, run)))]
            : [new int[constant[0].Count]];

        // A short trial has few possible histories, so each is projected once.
        IGrouping<string, int[]>[] distinct = [.. histories.GroupBy(history => string.Join(',', history))];
        IReadOnlyList<GrowthStep> Path(IGrouping<string, int[]> same) =>
            [.. same.First().Select((state, step) => constant[state][step])];
        Mesh mesh = projection.ChooseMesh(scenario.Mesh, [.. constant, .. distinct.Take(Batch).Select(Path).Skip(1)]);

        List<CohortState>? average = null;
        List<RandomRunState[]> runs = [];
        foreach (IGrouping<string, int[]>[] batch in distinct.Chunk(Batch))
        {
            var projected = IndependentJobs.Map(batch.Length, threads, i => projection.Run(mesh, Path(batch[i])));
            foreach ((List<CohortState> states, int count) in projected.Zip(batch.Select(same => same.Count())))
            {
                double weight = count / (double)(runs.Count + count);
                average = average is null ? states : [.. average.Zip(states, (a, b) => Blend(a, b, weight))];
                runs.AddRange(Enumerable.Repeat(states.Select(state => Outcome(state, targetG)).ToArray(), count));
            }
        }

        List<string> warnings = [.. scenario.Warnings()];
        warnings.AddRange(ProjectionWarnings.OfMesh(scenario.Name, projection, constant[0], average!));
        if (ProjectionWarnings.OfExtrapolation(scenario.Name, constant, average!) is { } extrapolation)
        {
            warnings.Add(extrapolation);
        }

        return new Forecast(
            scenario, projection.FishCount, average!, scenario.Environment is null ? [] : runs, warnings);
    }

    /// <summary>A quantile over the runs of one quantity on one of the days.</summary>
    public double Quantile(int dayIndex, Func<RandomRunState, double> quantity, double probability) =>
        Descriptive.Quantile([.. Runs.Select(run => quantity(run[dayIndex]))], probability);

    private static RandomRunState Outcome(CohortState state, double? targetG) => new(
        state.Count, state.MeanG, state.SdG, state.BiomassKg, targetG is { } g ? state.ShareAtOrAbove(g) : double.NaN);

    private static CohortState Blend(CohortState old, CohortState added, double weight)
    {
        double Mix(Func<CohortLedger, double> entry) => double.Lerp(entry(old.Ledger), entry(added.Ledger), weight);
        double[] fish = [.. old.Fish];
        Dense.Scale(fish, 1 - weight);
        Dense.AddScaled(fish, weight, added.Fish);
        return new CohortState(old.Day, old.Mesh, fish, new CohortLedger(
            Mix(ledger => ledger.Lost),
            Mix(ledger => ledger.Evicted),
            new FishLot(Mix(ledger => ledger.Harvested.Count), Mix(ledger => ledger.Harvested.BiomassKg)),
            Mix(ledger => ledger.ExtrapolatedShare)));
    }
}
