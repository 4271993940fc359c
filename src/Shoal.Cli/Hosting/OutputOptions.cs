using System.CommandLine;
using System.Globalization;
using Shoal.Formats.Configuration;
using Shoal.Formats.Output;

namespace Shoal.Cli.Hosting;

/// <summary>The options that say where and how a run works and writes. None of them changes a number.</summary>
internal sealed record OutputOptions(string Folder, TableFormat Format, bool WantsReport, int Threads, bool IsQuiet)
{
    private static readonly CommandOption[] All =
    [
        CommandOption.Text("--out", "DIR", "The folder for the results. [default: shoal-out/<command>]"),
        CommandOption.Choice("--format", "The format of result tables.", "csv", "parquet"),
        CommandOption.Flag("--no-report", "Write no figures and no report.html."),
        CommandOption.OptionalWhole("--threads", "Threads to use. [default: all cores, or Slurm's allocation]"),
        CommandOption.Flag("--quiet", "Print only warnings and errors."),
    ];

    public static void Declare(Command command) => Array.ForEach(All, option => option.Declare(command));

    public static OutputOptions Read(ParseResult parsed, string commandName)
    {
        var typed = new Settings();
        foreach (CommandOption option in All)
        {
            if (option.TypedIn(parsed) is { } value)
            {
                typed.Set(option.Key, value);
            }
        }

        return new OutputOptions(
            typed.OptionalPath("out") ?? Path.Combine("shoal-out", commandName.Replace(' ', '-')),
            typed.Choice("format", "csv", "csv", "parquet") == "csv" ? TableFormat.Csv : TableFormat.Parquet,
            WantsReport: !typed.Flag("no_report", false),
            typed.OptionalWhole("threads", ValueRange.Between(1, 4096)) ?? AllocatedCores(),
            typed.Flag("quiet", false));
    }

    // Under some Slurm set-ups a process sees all of its node's cores.
    private static int AllocatedCores() =>
        int.TryParse(
            Environment.GetEnvironmentVariable("SLURM_CPUS_PER_TASK"),
            CultureInfo.InvariantCulture,
            out int cores) && cores > 0
            ? cores
            : Environment.ProcessorCount;
}
