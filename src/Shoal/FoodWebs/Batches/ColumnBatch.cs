using Shoal.FoodWebs.Dynamics;

namespace Shoal.FoodWebs.Batches;

/// <summary>How much of a run to keep beyond its means.</summary>
internal enum Detail
{
    Means,
    FinalState,
    Everything,
}

/// <summary>What became of a case. States that were not asked for are empty.</summary>
internal sealed record ColumnOutcome(string Status, string? Message, ColumnRun? Run)
{
    public const string Ok = "ok";
    public const string Invalid = "invalid";
    public const string Failed = "solver_failed";

    public ColumnResult? Result => Run?.Result;
}

/// <summary>
/// Cases divided into independent jobs. A job is one cold or saved start with all the runs that follow from it, so
/// its results depend on no other job.
/// </summary>
internal sealed class ColumnBatch
{
    private readonly List<List<int>> _jobs = [];

    public ColumnBatch(IEnumerable<ColumnCase> cases, Detail detail)
    {
        (Cases, Detail) = ([.. cases.Select(given => given.Resolved())], detail);
        int[] jobOf = new int[Cases.Count];
        for (int index = 0; index < Cases.Count; index++)
        {
            jobOf[index] = Cases[index].StartsFrom is { } earlier ? jobOf[earlier] : _jobs.Count;
            if (jobOf[index] == _jobs.Count)
            {
                _jobs.Add(new List<int>(1));
            }

            _jobs[jobOf[index]].Add(index);
        }
    }

    /// <summary>The cases, with their defaults filled in.</summary>
    public IReadOnlyList<ColumnCase> Cases { get; }

    public Detail Detail { get; }

    public int JobCount => _jobs.Count;

    public int RunsIn(int job) => _jobs[job].Count;

    public static FoodWeb WebOf(ColumnCase run) => run.Forcing?.FirstWeb() ?? new FoodWeb(run.Column);

    public ColumnOutcome[] RunJob(int job)
    {
        OrderedDictionary<int, ColumnOutcome> done = [];
        foreach (int index in _jobs[job])
        {
            done[index] = Run(Cases[index], Cases[index].StartsFrom is { } earlier ? done[earlier] : null);
        }

        return [.. done.Values.Select(Trimmed)];
    }

    /// <summary>Puts the results of all the jobs into the order of the cases.</summary>
    public BatchResults Collect(IReadOnlyList<ColumnOutcome[]> byJob)
    {
        var outcomes = new ColumnOutcome[Cases.Count];
        for (int job = 0; job < JobCount; job++)
        {
            foreach ((int index, ColumnOutcome outcome) in _jobs[job].Zip(byJob[job]))
            {
                outcomes[index] = outcome;
            }
        }

        return new BatchResults([.. Cases.Zip(outcomes, (run, outcome) => new CaseResult(run, outcome))]);
    }

    private ColumnOutcome Run(ColumnCase run, ColumnOutcome? earlier)
    {
        if (run.Problem is not null || earlier is { Run: null })
        {
            return new ColumnOutcome(
                ColumnOutcome.Invalid, run.Problem ?? "The run that it starts from failed.", null);
        }

        try
        {
            FoodWeb web = WebOf(run);
            double[] start = (earlier?.Run!.FinalState ?? run.SavedState?.For(web)) switch
            {
                null => web.ColdStart(),
                double[] state => run.Start == StartKind.Warm ? web.WarmStart(state) : web.Continuation(state),
            };
            bool keepSeries = Detail == Detail.Everything;
            return new ColumnOutcome(
                ColumnOutcome.Ok, null, run.Forcing?.Run(start, keepSeries) ?? ColumnRun.Of(web, start, keepSeries));
        }
        catch (Exception fault) when (fault is InputException or ArithmeticException)
        {
            return new ColumnOutcome(
                fault is InputException ? ColumnOutcome.Invalid : ColumnOutcome.Failed, fault.Message, null);
        }
    }

    private ColumnOutcome Trimmed(ColumnOutcome outcome) => outcome.Run is { } run && Detail != Detail.Everything
        ? outcome with { Run = run with { MeanState = [], FinalState = Detail == Detail.Means ? [] : run.FinalState } }
        : outcome;
}
