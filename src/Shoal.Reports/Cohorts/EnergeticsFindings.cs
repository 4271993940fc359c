using Shoal.Coupling.Trials;

namespace Shoal.Reports.Cohorts;

/// <summary>What energetics says of a trial, in plain sentences.</summary>
internal static class EnergeticsFindings
{
    private const int MostProjectionsTold = 3;

    public static List<string> Of(TrialEnergetics trial, bool isSimulated)
    {
        IReadOnlyList<ITrialBudget> budgets = trial.Questions.Budgets;
        string Each(Func<ITrialBudget, string?> say) => string.Join(
            " and ", budgets.Select(one => say(one) is { } text ? $"{text} by {one.Name}" : null).OfType<string>());

        string subject = isSimulated ? "the simulated trial" : "the trial";
        (string Lead, string Values, string Tail)[] sentences =
        [
            ($"With feed of {trial.Questions.FeedJoulesPerGram / 1000} kJ/g, a gram of growth in {subject} needs",
                Each(budget => Conversion(trial, budget)), ""),
            ($"Predicted intake, as a share of the {(isSimulated ? "invented" : "measured")} meals, is",
                Each(budget => Agreement(trial.WholeCheck(budget))), ""),
            ("Predicted from the other rations, a ration's final mean mass has a mean error of",
                Each(budget => Percent(trial.HeldOutErrorPercent(budget))),
                Percent(trial.HeldOutErrorPercent(null)) is { } plain ? $", against {plain} without energetics" : ""),
            .. Told(trial).Select(first => (
                $"Projected for {first.Name}, the mean mass on day {first.Course.Days[^1]:0.#} is",
                Each(budget => Size(trial.Untried(budget).First(one => one.Name == first.Name).Course.Sizes[^1])),
                "")),
        ];
        return [.. sentences.Where(one => one.Values.Length > 0).Select(one => $"{one.Lead} {one.Values}{one.Tail}.")];
    }

    // The first few new rations, and one case for each of the first few new temperatures.
    private static IEnumerable<Projection> Told(TrialEnergetics trial) => trial.Untried(trial.Questions.Budgets[0])
        .GroupBy(one => one.TemperatureC)
        .Take(MostProjectionsTold + 1)
        .SelectMany(cases => cases.Take(cases.Key is null ? MostProjectionsTold : 1));

    private static string Conversion(TrialEnergetics trial, ITrialBudget budget) => trial.Summary(budget) switch
    {
        { FeedConversion: double.NaN } => "an amount that cannot be found",
        var all => $"{all.FeedConversion:F2} g of feed (mean {budget.Symbol} = {all.MeanLevel:F2})",
    };

    private static string? Agreement(IntakeCheck? check) => check is null or { Ratio: double.NaN }
        ? null
        : $"{100 * check.Ratio:F0}%{(double.IsNaN(check.Correlation) ? "" : $" (r = {check.Correlation:F2})")}";

    private static string? Percent(double value) => double.IsNaN(value) ? null : $"{value:F1}%";

    private static string Size(CohortSize size) => size switch
    {
        { MeanG: double.NaN } => "unknown, with no fish left,",
        { SdG: double.NaN } => $"{Readable.Number(size.MeanG)} g",
        _ => $"{Readable.Number(size.MeanG)} g (CV {size.CvPercent:F0}%)",
    };
}
