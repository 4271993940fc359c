using Shoal.Cli.Hosting;
using Shoal.Formats.Configuration;
using Shoal.Formats.Output;
using Shoal.Reports;
using Shoal.Results;

namespace Shoal.Cli.Studies;

internal sealed class StudyCommand() : ComputingCommand(
    "Run the steps of a study, from one fish to the food web, and write one report.",
    "shoal study\nshoal study my-study/study.toml --set tags.temperature=27 --out results")
{
    private static readonly CommandOption<string?> Study = CommandOption.Input(
        "STUDY",
        "STUDY.toml",
        "The study file; 'shoal init' writes one. [default: the built-in Pacific yellowfin study]");

    protected override IReadOnlyList<CommandOption> Options => [Study];

    protected override Action Prepare(Run run)
    {
        const string BuiltIn = "the built-in study";
        string? path = run.Value(Study);
        Settings file = path is null ? Settings.FromToml(BuiltInStudy.Toml, BuiltIn) : Settings.FromFile(path);
        if (path is null)
        {
            run.Example(BuiltInStudy.Provenance);
        }

        var study = StudyFile.Read(file, run.Settings, path ?? BuiltIn);
        var steps = new StudyRun(run, study);
        return () => Present(run, study.Title, steps.Compute());
    }

    private static void Present(Run run, string title, List<FinishedStep> steps)
    {
        foreach (FinishedStep step in steps)
        {
            run.Say($"{step.Name}{(step.WasReused ? " (reused)" : "")}:");
            run.Outcome.Summary.AddRange(step.Record.Summary.Select(line => "  " + line));
            foreach (string warning in step.Record.Warnings)
            {
                // A step that ran has already printed its own.
                Action<string> keep = step.WasReused ? run.Warn : text => run.Outcome.AddWarning(text);
                keep($"[{step.Name}] {warning}");
            }

            foreach ((string name, object? value) in step.Record.Parameters)
            {
                run.Settings.Record($"{step.Name}.{name}", value);
            }

            run.Outcome.Headlines.AddRange(
                step.Record.Headlines.Select(own => own with { Name = $"{step.Name}.{own.Name}" }));
        }

        run.Table(ResultTable.Of(
            "answers", steps.SelectMany(step => step.Record.Headlines.Select(own => (step.Name, own))).ToList())
            .Text("step", row => row.Name)
            .Text("quantity", row => row.own.Name)
            .Number("value", row => row.own.Value)
            .Text("unit", row => row.own.Unit));
        run.Report(() => Page(title, steps));
    }

    private static ReportPage Page(string title, List<FinishedStep> steps)
    {
        var page = new ReportPage(title);
        foreach (FinishedStep step in steps)
        {
            ReportPage section = step.Section() ?? new ReportPage(step.Name);
            foreach (string answer in section.Answers.Take(step.Name == StudyFile.UncertaintyStep ? 3 : 1))
            {
                page.Answer(step.Title is null ? answer : $"{step.Title}. {answer}");
            }

            page.Append(section, step.Name, step.Title, lead: Provenance(step.Record));
        }

        return page;
    }

    private static string? Provenance(RunRecord record) =>
        record.Example is null ? null : $"Built-in input. {record.Example}";
}
