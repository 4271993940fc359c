using Shoal.Cli.Hosting;
using Shoal.Formats.Configuration;
using Shoal.Reports;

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
        if (run.Value(Study) is null)
        {
            run.Example(BuiltInStudy.Provenance);
        }

        string path = run.Value(Study) ?? BuiltInStudy.PathOf(BuiltInStudy.FileName);
        path = Directory.Exists(path) ? run.Input(Path.Combine(path, BuiltInStudy.FileName)) : path;

        // The warnings of the unchanged example are not about anything that the user gave.
        Terminal terminal = run.Request.Terminal with { HoldsRemarks = !run.Settings.Given.Any() };
        var study = StudyFile.Read(Settings.FromFile(path), run.Settings, path);
        var steps = new StudyRun(run, study, terminal);
        return () => Present(run, study.Title, steps.Compute(), terminal);
    }

    private static void Present(Run run, string title, List<FinishedStep> steps, Terminal terminal)
    {
        steps.ForEach(step => Gather(run, step, terminal));
        var answers = new StudyAnswers(steps);
        List<string> sentences = answers.Sentences(run.Warn);
        run.Say(title);
        sentences.ForEach(sentence => run.Say($"- {sentence}"));
        run.Say($"Steps: {string.Join(", ", steps.Select(step => step.Name + (step.WasReused ? " (reused)" : "")))}.");
        if (run.Outcome.Warnings.Count > 0)
        {
            string where = run.Request.Output.WantsReport ? "The report" : "run.json";
            run.Say($"{where} lists {Readable.Count(run.Outcome.Warnings.Count, "warning")}.");
        }

        run.Table(answers.Table());
        run.Report(() => StudyPage.Of(title, sentences, steps));
    }

    private static void Gather(Run run, FinishedStep step, Terminal terminal)
    {
        // A step that ran has already printed its own warnings.
        Action<string> keep = step.WasReused && !terminal.HoldsRemarks
            ? run.Warn
            : text => run.Outcome.AddWarning(text);
        foreach (string warning in step.Record.Warnings)
        {
            keep($"[{step.Name}] {warning}");
        }

        foreach ((string name, object? value) in step.Record.Parameters)
        {
            run.Settings.Record($"{step.Name}.{name}", value);
        }

        run.Outcome.Headlines.AddRange(
            step.Record.Headlines.Select(own => own with { Name = $"{step.Name}.{own.Name}" }));
    }
}
