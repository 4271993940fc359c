using Shoal.Cli.Hosting;
using Shoal.Formats.Wisconsin;
using Shoal.Reports.Wisconsin;
using Shoal.Wisconsin;

namespace Shoal.Cli.Wisconsin;

internal sealed class WisconsinRunCommand() : ComputingCommand(
    "Growth and consumption of fish and cohorts by the Wisconsin model, as in Fish Bioenergetics 4. Settings: any "
    + "parameter by its symbol (CA, RQ...), for all runs; oxycal (13560 J per g O2); p_max (5), the highest p that a "
    + "fit tries.",
    "shoal wisconsin run runs.csv --parameters Parameters_official.csv --inputs \"Main Inputs\"")
{
    private const int MostRunsSaid = 8;

    private static readonly CommandOption<string?> Runs = CommandOption.Input(
        "RUNS",
        "FILE",
        "A table with a run to a row, or a design file of Fish Bioenergetics 4. [default: the built-in example]");

    private static readonly CommandOption<string?> Parameters = CommandOption.Input(
        "--parameters", "FILE", "The table of species. [default: six built-in species, Chinook salmon among them]");

    private static readonly CommandOption<string?> Inputs = CommandOption.Input(
        "--inputs", "DIR", "The folder of the files that the runs name. [default: the folder of RUNS]");

    private static readonly CommandOption<bool> ExactMortality = CommandOption.Flag(
        "--exact-mortality",
        "Combine natural and fishing mortality without the small cross term of Fish Bioenergetics 4.");

    private static readonly CommandOption<bool> NoDaily =
        CommandOption.Flag(
            "--no-daily", "Leave out daily.csv and by_prey.csv, which take most of a large batch's time.");

    protected override IReadOnlyList<CommandOption> Options => [Runs, Parameters, Inputs, ExactMortality, NoDaily];

    protected override Action Prepare(Run run)
    {
        WisconsinRun[] runs = WithSettings(ReadRuns(run), run);
        return () =>
        {
            RunResult[] results = run.Map(WisconsinJobs.Of(runs));
            if (Array.TrueForAll(results, result => result.Result is null))
            {
                throw new InputException($"Run '{runs[0].Name}': {results[0].Problem}");
            }

            run.Table(WisconsinTables.Runs(results));
            if (!run.Value(NoDaily))
            {
                run.Table(WisconsinTables.Daily(results));
                run.Table(WisconsinTables.ByPrey(results));
            }

            Summarise(results, run);
            run.Report(() => WisconsinPage.Of(results));
        };
    }

    private static IEnumerable<WisconsinRun> ReadRuns(Run run)
    {
        double oxycal =
            run.Settings.Number("oxycal", WisconsinModel.DefaultJoulesPerGramOxygen, ValueRange.Between(5000, 30_000));
        SpeciesTable species = run.Value(Parameters) is { } table
            ? SpeciesTableFile.Read(table, run.Reading)
            : PublishedSpecies.Table;
        if (run.Value(Runs) is { } path)
        {
            var series = new SeriesFiles(run.Value(Inputs) ?? Path.GetDirectoryName(path) ?? "", run.Reading, run.Warn);
            return RunsFile.Read(path, species, series, oxycal, run.Reading, run.Warn);
        }

        if (run.Value(Inputs) is not null)
        {
            throw new InputException("--inputs needs a table of runs that names its files.");
        }

        run.Example(ExampleRuns.Provenance);
        return ExampleRuns.All()
            .Select(one => one with { Species = species.Find(one.Species.Name), JoulesPerGramOxygen = oxycal });
    }

    private static WisconsinRun[] WithSettings(IEnumerable<WisconsinRun> given, Run run)
    {
        double highest =
            run.Settings.Number("p_max", WisconsinModel.DefaultHighestProportion, ValueRange.Between(0.01, 100));
        WisconsinRun[] runs = [.. given];
        Dictionary<WisconsinSpecies, WisconsinSpecies> changed = runs.Select(one => one.Species)
            .Distinct().ToDictionary(
            species => species, species => WisconsinSettings.Apply(species, run.Settings, $"row_{species.Row}"));
        return Array.ConvertAll(runs, one => one with
        {
            Species = changed[one.Species],
            HighestProportion = highest,
            Inputs = one.Inputs with { ExactMortality = run.Value(ExactMortality) },
        });
    }

    private static void Summarise(RunResult[] results, Run run)
    {
        foreach (RunResult result in results)
        {
            if (result.Reason is not null)
            {
                run.Warn($"Run '{result.Run.Name}' ({result.Status}): {result.Reason.TrimEnd('.')}.");
            }

            Array.ForEach(result.Cautions, caution => run.Warn($"Run '{result.Run.Name}': {caution}."));
        }

        run.Say(WisconsinPage.Tally(results));
        foreach (RunResult result in results.Length <= MostRunsSaid ? results : [])
        {
            run.Say(WisconsinPage.Sentence(result));
        }

        RunResult[] answered = Array.FindAll(results, result => result.Status == "ok");
        run.Headline("mean_consumption_g", Mean(result => result.Answer!.ConsumptionGrams), "g");
        run.Headline("mean_final_g", Mean(result => result.Answer!.FinalGrams), "g");
        run.Headline(
            "population_consumption_g",
            answered.Sum(one => one.Answer!.CohortConsumptionGrams * one.Run.InitialNumber),
            "g");

        double Mean(Func<RunResult, double> quantity) => answered.Length > 0 ? answered.Average(quantity) : double.NaN;
    }
}
