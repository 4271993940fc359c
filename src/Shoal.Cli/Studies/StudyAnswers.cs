using System.Text.RegularExpressions;
using Shoal.Formats.Output;
using Shoal.Formats.Tables;
using Shoal.Formats.Text;
using Shoal.Reports;
using Shoal.Results;

namespace Shoal.Cli.Studies;

/// <summary>The headline results of a study's steps with their intervals, as sentences and as a table.</summary>
internal sealed partial class StudyAnswers(IReadOnlyList<FinishedStep> steps)
{
    private const int EnoughLetters = 150;

    private readonly Dictionary<string, (double Lower, double Upper)> _intervals = Intervals(steps);

    public List<string> Sentences(Action<string> warn) =>
        [.. steps.Select(step => Sentence(step, warn)).Where(sentence => sentence.Length > 0)];

    public ResultTable Table() => ResultTable
        .Of("answers", steps.SelectMany(step => step.Record.Headlines.Select(own => (Step: step, Own: own))).ToList())
        .Text("step", row => row.Step.Name)
        .Text("quantity", row => row.Own.Name)
        .Number("value", row => row.Own.Value)
        .Text("unit", row => row.Own.Unit)
        .Number("lower", row => IntervalOf(row.Step, row.Own)?.Lower)
        .Number("upper", row => IntervalOf(row.Step, row.Own)?.Upper);

    // Read from the draws' own table, which is there whether they were computed now or reused.
    private static Dictionary<string, (double, double)> Intervals(IReadOnlyList<FinishedStep> steps)
    {
        Dictionary<string, (double, double)> intervals = [];
        if (steps[^1] is not { Name: StudyFile.UncertaintyStep } draws)
        {
            return intervals;
        }

        string file =
            draws.Record.Outputs.First(output => output.Path is "uncertainty.csv" or "uncertainty.parquet").Path;
        using var table = TableReader.Open(Path.Combine(draws.Folder, file), ReadOptions.Default, "quantity");
        TableColumn quantity = table.Require("quantity");
        TableColumn lower = table.Require("lower");
        TableColumn upper = table.Require("upper");
        while (table.Read())
        {
            if ((table.OptionalNumber(lower), table.OptionalNumber(upper)) is (double from, double to)
                && to - from > 1e-9 * Math.Abs(to))
            {
                intervals[table.Text(quantity)] = (from, to);
            }
        }

        return intervals;
    }

    // The unit is said once: 72.5 (66.3 to 80.1) million, or 4.97% (4.43 to 5.54%).
    private static string Words(double value, (double Lower, double Upper)? interval, string percent)
    {
        (double unit, string word) = Math.Abs(value) >= 1e6 && percent.Length == 0 ? (1e6, " million") : (1, "");
        string range = interval is var (lower, upper)
            ? $" ({Readable.Number(lower / unit)} to {Readable.Number(upper / unit)}{percent})"
            : "";
        return Readable.Number(value / unit) + percent + range + word;
    }

    [GeneratedRegex(@"\{(\w+)\}(%?)")]
    private static partial Regex Placeholder();

    private (double Lower, double Upper)? IntervalOf(FinishedStep step, Headline own) =>
        _intervals.TryGetValue($"{step.Name}.{own.Name}", out var interval) ? interval : null;

    private string Sentence(FinishedStep step, Action<string> warn)
    {
        if (step.Name == StudyFile.UncertaintyStep)
        {
            return IntervalsAreQuoted()
                ? "Brackets hold 95% intervals from the uncertain settings alone. They leave out the models' own error."
                : Summary(step);
        }

        if (step.Wording.Answer is not { } wording)
        {
            return Summary(step);
        }

        if (Placeholder().Matches(wording).FirstOrDefault(name => Find(step, name) is null) is { } unknown)
        {
            warn($"[{step.Name}] Its answer is not used: the step has no result {unknown.Groups[1].Value}. It has " +
                $"{Wording.List([.. step.Record.Headlines.Select(own => own.Name)], 20)}.");
            return Summary(step);
        }

        return Placeholder().Replace(
            wording, name => Words(Find(step, name)!.Value, IntervalOf(step, Find(step, name)!), name.Groups[2].Value));
    }

    private bool IntervalsAreQuoted() => steps.Any(step => Placeholder().Matches(step.Wording.Answer ?? "")
        .Any(name => Find(step, name) is { } own && IntervalOf(step, own) is not null));

    private static Headline? Find(FinishedStep step, Match placeholder) =>
        step.Record.Headlines.FirstOrDefault(own => own.Name == placeholder.Groups[1].Value);

    // The first lines of what the command itself prints.
    private static string Summary(FinishedStep step) => step.Record.Summary.Aggregate(
        $"{step.Wording.Title ?? step.Name}:", (said, line) => said.Length < EnoughLetters ? $"{said} {line}" : said);
}
