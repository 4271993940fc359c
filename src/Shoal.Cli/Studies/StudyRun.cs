using Shoal.Cli.Hosting;
using Shoal.Cli.Jobs;
using Shoal.Cli.Uncertainty;
using Shoal.Formats.Configuration;
using Shoal.Uncertainty;

namespace Shoal.Cli.Studies;

/// <summary>Checks the steps of a study, then takes them in order, then draws their uncertain settings.</summary>
internal sealed class StudyRun
{
    private readonly Run _run;
    private readonly StudyFile _study;
    private readonly RunRequest _request;
    private readonly Dictionary<string, (Run Run, Action Compute)> _checked = [];

    public StudyRun(Run run, StudyFile study, Terminal terminal)
    {
        (_run, _study, _request) = (run, study, run.Request with { Settings = study.Shared, Terminal = terminal });
        foreach (CommandOption option in MonteCarlo.Options)
        {
            new Run(_request, new UncertainValues()).Evaluate(option);
        }

        foreach (StudyStep step in study.Steps)
        {
            if (step.Sources.Any())
            {
                InStep(step, () => CheckWithoutSources(step));
            }
            else
            {
                InStep(step, () => _checked[step.Name] = step.Request(_request, FolderOf).Check());
                RecordInputs(_checked[step.Name].Run);
            }
        }
    }

    public List<FinishedStep> Compute()
    {
        var finished = new List<FinishedStep>();
        var priors = new Dictionary<string, IReadOnlyDictionary<string, Prior>>();
        foreach (StudyStep step in _study.Steps)
        {
            InStep(step, () =>
            {
                (Run run, Action compute) = _checked.Remove(step.Name, out var ready)
                    ? ready
                    : step.Request(_request, FolderOf).Check();
                RecordInputs(run);
                priors[step.Name] = run.Uncertain.Close();
                string[] sources = [.. finished.Where(done => step.Sources.Contains(done.Name)).Select(FingerprintOf)];
                finished.Add(StepFolder.Finish(
                    step.Name, step.Wording, run, compute, RunFingerprint.Of([RunFingerprint.Of(run), .. sources])));
            });
        }

        if (priors.Values.Any(own => own.Count > 0))
        {
            finished.Add(Draw(new StudyDraws(_study.Steps, _request, priors), finished));
        }

        return finished;
    }

    private static string FingerprintOf(FinishedStep step) => step.Record.Fingerprint ?? "";

    private static void InStep(StudyStep step, Action work)
    {
        try
        {
            work();
        }
        catch (InputException refusal)
        {
            throw new InputException($"step '{step.Name}': {refusal.Message}", refusal);
        }
    }

    private string FolderOf(string step) => Path.Combine(_request.Output.Folder, step);

    // Leaving the sources out may itself be refused, so only a complaint about something that was given counts.
    private void CheckWithoutSources(StudyStep step)
    {
        try
        {
            RecordInputs((step.RequestWithoutSources(_request) with { Terminal = Terminal.Silent }).Check().Run);
        }
        catch (InputException refusal) when (!step.Given.Any(pair => IsAbout(refusal, pair.Key, pair.Value)))
        {
        }

        static bool IsAbout(InputException refusal, string key, SettingValue value) =>
            refusal.Message.StartsWith(value.Origin + ":", StringComparison.Ordinal)
            || refusal.Message.StartsWith($"--{key.Replace('_', '-')} '", StringComparison.Ordinal)
            || (value.Items ?? [value]).Any(item => item.Text.Length > 0
                && refusal.Message.StartsWith(Path.Combine(item.Folder, item.Text), StringComparison.Ordinal));
    }

    private void RecordInputs(Run step)
    {
        string own = Path.GetFullPath(_request.Output.Folder);
        foreach (string path in step.Outcome.Inputs().Select(input => input.Path))
        {
            if (!_study.Steps.Any(other => Path.GetFullPath(path).StartsWith(
                Path.Combine(own, other.Name) + Path.DirectorySeparatorChar, StringComparison.Ordinal)))
            {
                _run.Input(path);
            }
        }
    }

    private FinishedStep Draw(StudyDraws draws, List<FinishedStep> finished)
    {
        const string Name = StudyFile.UncertaintyStep;
        RunRequest request = _request with
        {
            Output = _request.Output with { Folder = FolderOf(Name) },
            Terminal = _request.Terminal with { Prefix = $"[{Name}] " },
        };
        var run = new Run(request, new UncertainValues());
        var plan = MonteCarlo.Of(run, draws.Priors);

        // The draws are the study's own jobs, so that --shard and --resume apply to them.
        return StepFolder.Finish(
            Name,
            new StepWording(),
            run,
            () => UncertaintyResults.Add(run, plan.Map(_run, draws.Compute), draws.Compute(null)),
            RunFingerprint.Of([RunFingerprint.Of(run), .. finished.Select(FingerprintOf)]));
    }
}
