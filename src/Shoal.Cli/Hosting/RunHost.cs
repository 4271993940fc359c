using Shoal.Cli.Jobs;
using Shoal.Formats.Configuration;
using Shoal.Formats.Output;

namespace Shoal.Cli.Hosting;

/// <summary>Takes a computing command through a run: check, claim the folder, compute, save, summarise.</summary>
internal static class RunHost
{
    /// <summary><paramref name="finishedJobs"/> stands in for the run's jobs when shards have done them.</summary>
    public static void Execute(RunRequest request, OutputOptions output, JobOptions jobs, IJobRunner? finishedJobs = null)
    {
        Terminal terminal = request.Terminal with { IsQuiet = output.IsQuiet };
        (Run run, Action compute) = Check(request with { Terminal = terminal }, output.Threads);
        using var folder = ResultFolder.Claim(output.Folder);
        using var saving = new CheckpointedJobs(request.Name, output.Folder, jobs);
        run.FirstJobs = finishedJobs ?? saving;
        try
        {
            compute();
            if (jobs.Shard is not null)
            {
                throw new InputException($"--shard: this run of '{request.Name}' is not made of independent jobs.");
            }
        }
        catch (ShardFinishedException shard)
        {
            shard.ReplaceResultsOf(run);
        }

        RunRecord record = RecordOf(request, run);
        folder.Save(ResultFiles.Of(run.Outcome, record, output), record);
        if (finishedJobs is null)
        {
            saving.DeleteCheckpoint();
        }

        Summarise(run.Outcome, output, terminal);
    }

    /// <summary>Reads and checks all of a run's input, and returns the run with the work that is left.</summary>
    public static (Run Run, Action Compute) Check(RunRequest request, int threads)
    {
        var run = new Run(Settings.Of(request.Settings.Given), threads, request.Terminal);
        if (request.SettingsFile is not null)
        {
            run.Input(request.SettingsFile);
        }

        return (run, request.Command.Check(run));
    }

    public static RunRecord RecordOf(RunRequest request, Run run) =>
        new(ShoalCommand.Version, request.Name, request.Arguments)
        {
            Example = run.Outcome.Example,
            Inputs = run.Outcome.Inputs(),
            Parameters = run.Settings.Resolved,
            Warnings = run.Outcome.Warnings,
            Notes = run.Outcome.Notes,
            Headlines = run.Outcome.Headlines,
        };

    private static void Summarise(RunOutcome outcome, OutputOptions output, Terminal terminal)
    {
        if (outcome.Example is not null)
        {
            terminal.Say($"Built-in example. {outcome.Example}");
        }

        outcome.Summary.ForEach(terminal.Say);
        bool hasReport = output.WantsReport && outcome.Report is not null;
        terminal.Say($"Results: {output.Folder}" + (hasReport ? $" (open {Path.Combine(output.Folder, "report.html")})" : ""));
    }
}
