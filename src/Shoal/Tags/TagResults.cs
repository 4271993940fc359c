using Shoal.Statistics;

namespace Shoal.Tags;

/// <summary>The outcomes of a table of tagged fish, in its order.</summary>
internal sealed class TagResults
{
    /// <summary>Beyond this the food level says more about the data or the parameters than about feeding.</summary>
    private const double DoubtfulFood = 2;

    private const double DoubtfulShareFilled = 0.25;

    private readonly string _unnamedArea;

    public TagResults(FoodEstimator estimator, IReadOnlyList<TagOutcome> outcomes)
    {
        (Estimator, Outcomes) = (estimator, outcomes);
        Fitted = [.. outcomes.Where(o => o.IsFitted).Select(o => new FittedFish(o.Entry.Area, o.Estimate!))];
        _unnamedArea = outcomes.Any(outcome => outcome.Entry.Area is not null) ? "no area" : "all fish";
        Areas = [.. Fitted.GroupBy(fish => AreaName(fish.Area)).OrderBy(area => area.Key, StringComparer.Ordinal)];
    }

    public FoodEstimator Estimator { get; }

    public IReadOnlyList<TagOutcome> Outcomes { get; }

    /// <summary>The fish whose status is ok.</summary>
    public IReadOnlyList<FittedFish> Fitted { get; }

    /// <summary>The fitted fish by area. Those without one form a group too.</summary>
    public IReadOnlyList<IGrouping<string, FittedFish>> Areas { get; }

    /// <summary>Three rows a fitted fish: at release, the period's means, and at recapture.</summary>
    public IReadOnlyList<(FittedFish Fish, string When, FeedingSummary State)> Rations =>
    [
        .. Fitted.SelectMany(fish => new[]
        {
            (fish, "release", fish.Fit.AtRelease),
            (fish, "mean", fish.Fit.Mean),
            (fish, "recapture", fish.Fit.AtRecapture),
        }),
    ];

    public string AreaName(string? area) => area ?? _unnamedArea;

    /// <summary>The mean over the fitted fish; NaN if there is none.</summary>
    public double Mean(Func<FoodEstimate, double> quantity) => Descriptive.Mean(Values(quantity));

    public double[] Values(Func<FoodEstimate, double> quantity) => [.. Fitted.Select(fish => quantity(fish.Estimate))];

    public IEnumerable<string> Warnings()
    {
        IEnumerable<string?> warnings =
        [
            .. Outcomes.Where(o => !o.IsFitted).Select(o => $"Fish {o.Entry.Id} ({o.Status}): {o.Reason}."),
            Naming(fish => fish.ScaledFood > 1, "grew faster than the model on unlimited food (f > 1, not capped)"),
            Naming(
                fish => fish.ScaledFood > DoubtfulFood,
                $"came out at f > {DoubtfulFood}, which points to wrong sizes, dates or parameters"),
            Naming(
                fish => fish.DaysFilled > DoubtfulShareFilled * (fish.Fish.DaysAtLiberty + 1),
                $"had no temperature on more than {100 * DoubtfulShareFilled} % of the days, which were filled"),
            Naming(
                fish => fish.Fish.FirstSize.IsWeight != fish.Fish.LastSize.IsWeight,
                "had one length and one weight, so that the model's weight at length counts as growth or loss"),
            Naming(
                fish => Estimator.Error.IsGiven && Estimator.Error.Of(fish.Fish) is null,
                "got no interval, because the error of their kind of measurement is not given"),
        ];
        return warnings.OfType<string>();
    }

    private string? Naming(Func<FoodEstimate, bool> test, string finding)
    {
        const int MostNamed = 12;
        string[] ids = [.. Fitted.Select(fish => fish.Estimate).Where(test).Select(estimate => estimate.Fish.Id)];
        string rest = ids.Length > MostNamed ? $" and {ids.Length - MostNamed} more" : "";
        return ids.Length == 0 ? null : $"{ids.Length} fish {finding}: {string.Join(", ", ids.Take(MostNamed))}{rest}.";
    }
}

internal sealed record FittedFish(string? Area, FoodEstimate Estimate)
{
    public string Id => Estimate.Fish.Id;

    public FoodFit Fit => Estimate.Fit;
}
