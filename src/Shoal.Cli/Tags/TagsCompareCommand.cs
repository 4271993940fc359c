using Shoal.Cli.Hosting;
using Shoal.Formats.Tags;
using Shoal.Reports;
using Shoal.Reports.Tags;
using Shoal.Statistics;
using Shoal.Tags;

namespace Shoal.Cli.Tags;

internal sealed class TagsCompareCommand() : ComputingCommand(
    "Test whether daily ration differs between areas, allowing for length and temperature.",
    "shoal tags compare results/rations.csv --baseline EPO --out areas")
{
    private static readonly CommandOption<string?> Rations = CommandOption.Input(
        "RATIONS",
        "FILE",
        "A table with id, area, length_cm, temperature_c and daily_ration_pct (% of body mass a day), several rows a "
        + "fish, as tags fit writes it. [default: a simulated example]");

    private static readonly CommandOption<string?> Baseline = CommandOption.Text(
        "--baseline", "AREA", "The area that the others are compared with. [default: the alphabetically first]");

    protected override IReadOnlyList<CommandOption> Options => [Rations, Baseline];

    protected override Action Prepare(Run run)
    {
        List<AreaRation> rations = run.Value(Rations) is { } path
            ? AreaComparisonReader.Read(path, run.Reading)
            : Simulated(run);
        return () =>
        {
            AreaComparison comparison = AreaComparisonStep.AddTo(run, rations, run.Value(Baseline));
            foreach (Coefficient effect in AreaComparisonSection.AreaEffects(comparison).Take(8))
            {
                run.Headline($"ration_difference_{effect.Name[AreaComparison.Area.Length..]}", effect.Estimate, "%/d");
            }

            run.Headline("cox_snell_r2", comparison.Models[^1].CoxSnell, "");
            run.Report(() => AreaComparisonSection.AddFigure(
                AreaComparisonSection.AddTo(new ReportPage("Daily ration by area"), comparison), comparison));
        };
    }

    private static List<AreaRation> Simulated(Run run)
    {
        run.Example(AreaComparisonExample.Description);
        return AreaComparisonExample.Simulate(run.Seed);
    }
}
