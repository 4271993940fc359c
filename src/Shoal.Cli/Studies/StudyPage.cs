using Shoal.Reports;
using Shoal.Results;

namespace Shoal.Cli.Studies;

/// <summary>The one report of a study: its answers, what its inputs are, and then a section for each scale.</summary>
internal static class StudyPage
{
    private const string Draws = "Uncertainty";

    // A command belongs to the first scale whose entry starts its name.
    private static readonly (string Command, string Scale)[] ScaleOfCommand =
    [
        ("stock origins", "A moving population"),
        ("stock supply", "The food web"),
        ("stock", "A stock"),
        ("cohort", "A farmed cohort"),
        ("movement", "A moving population"),
        ("foodweb", "The food web"),
        ("study", Draws),
        ("", "One fish"),
    ];

    public static ReportPage Of(string title, IEnumerable<string> answers, IReadOnlyList<FinishedStep> steps)
    {
        var page = new ReportPage(title);
        answers.ToList().ForEach(answer => page.Answer(answer));
        List<FinishedStep> marked =
            [.. steps.Where(step => (step.Wording.Published ?? step.Wording.Idealised) is not null)];
        if (marked.Count > 0)
        {
            page.Section("What it rests on").Table(
                ResultTable.Of("inputs", marked)
                    .Text("Step", step => step.Wording.Title ?? step.Name)
                    .Text("Published", step => step.Wording.Published ?? "")
                    .Text("Idealised or assumed", step => step.Wording.Idealised ?? ""),
                "The inputs of each step, as the study file describes them.",
                maxRows: marked.Count);
        }

        foreach (IGrouping<string, FinishedStep> scale in steps.GroupBy(ScaleOf))
        {
            var part = new ReportPage(scale.Key);
            foreach (FinishedStep step in scale)
            {
                ReportPage section = Section(step);
                (scale.Key == Draws ? page : part).Append(section, step.Name, step.Wording.Title, Lead(step));
            }

            if (scale.Key != Draws)
            {
                page.Append(part, figurePrefix: null);
            }
        }

        return page;
    }

    private static string ScaleOf(FinishedStep step) => Array.Find(
        ScaleOfCommand, entry => step.Record.Command.StartsWith(entry.Command, StringComparison.Ordinal)).Scale;

    private static ReportPage Section(FinishedStep step)
    {
        ReportPage section = step.Section() ?? new ReportPage(step.Name);
        string[] unsaid =
            [.. step.Record.Warnings.Except(section.Blocks.OfType<ReportBlock.Note>().Select(note => note.Text))];
        return unsaid.Length > 0 ? section.Section("Warnings").Bullets(unsaid) : section;
    }

    private static string? Lead(FinishedStep step)
    {
        string?[] parts = [step.Record.Example is { } example ? $"Built-in input. {example}" : null, step.Wording.Note];
        return string.Join(' ', parts.OfType<string>()) is { Length: > 0 } lead ? lead : null;
    }
}
