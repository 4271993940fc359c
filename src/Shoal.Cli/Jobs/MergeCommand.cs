using System.CommandLine;
using Shoal.Cli.Hosting;
using Shoal.Formats.Output;

namespace Shoal.Cli.Jobs;

/// <summary>
/// Repeats the shards' command with their saved results in place of its jobs. The same code then makes the same
/// tables from the same bits, so no command needs a merge of its own.
/// </summary>
internal sealed class MergeCommand() : Subcommand(
    "Join the shards of a run into the files that it would have written unsharded.",
    "shoal merge part-1 part-2 part-3 --out whole")
{
    private readonly Argument<string[]> _folders = new("DIR")
    {
        Description = "The output folder of every shard. The run's inputs must still be in place.",
        Arity = ArgumentArity.OneOrMore,
    };

    public override void Declare(Command command)
    {
        command.Add(_folders);
        OutputOptions.Declare(command);
    }

    public override void Execute(Invocation invocation)
    {
        string[] folders = invocation.Parsed.GetValue(_folders) ?? [];
        var shards = new FinishedShards(folders);
        (RunRecord record, string home) = (shards.First.Record, shards.First.Header.WorkingFolder);
        var output = OutputOptions.Read(invocation.Parsed, record.Command);
        if (FirstChanged(record) is not null && home != Environment.CurrentDirectory && Directory.Exists(home))
        {
            // The run's relative paths start from where the shards ran.
            output = output with { Folder = Path.GetFullPath(output.Folder) };
            shards = new FinishedShards([.. folders.Select(folder => Path.GetFullPath(folder))]);
            Environment.CurrentDirectory = home;
        }

        if (FirstChanged(record) is { } changed)
        {
            throw new InputException($"{changed.Path}: the shards read this input, but it has changed or gone since.");
        }

        (Subcommand named, Invocation original) = ShoalCommand.Parse(record.Arguments, invocation.Terminal);
        if (named is not ComputingCommand command)
        {
            throw new InputException($"{shards.First.Folder} is foreign: '{record.Command}' has no shards.");
        }

        string[] unsharded = ArgumentList.Without(record.Arguments, ["--shard", "--out", "--format"], ["--resume"]);
        Terminal terminal = invocation.Terminal with { IsQuiet = output.IsQuiet };
        RunRequest request =
            command.RequestOf(original) with { Arguments = unsharded, Output = output, Terminal = terminal };
        RunHost.Execute(request, JobOptions.Everything, shards);
    }

    private static FileDigest? FirstChanged(RunRecord record) =>
        record.Inputs.FirstOrDefault(input => !File.Exists(input.Path) || FileDigest.Of(input.Path) != input);
}
