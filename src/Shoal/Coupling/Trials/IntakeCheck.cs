using Shoal.Statistics;

namespace Shoal.Coupling.Trials;

/// <summary>
/// Feed measured on the day of a weighing, against the day's feed at the level of the span that ended then.
/// </summary>
internal sealed class IntakeCheck
{
    private readonly double[] _massesG;

    public IntakeCheck(
        ITrialBudget budget, string? treatment, double? day, IEnumerable<FedSpan> spans, double feedJoulesPerGram)
    {
        (Budget, Treatment, Day) = (budget, treatment, day);
        List<FedSpan> measured = [.. spans.Where(fed => fed.Span.Last.FeedIntakeG is not null)];
        Unserved = measured.RemoveAll(fed => !fed.Feeding.IsOk);
        MeasuredG = [.. measured.Select(fed => fed.Span.Last.FeedIntakeG!.Value)];
        PredictedG = [.. measured.Select(fed => fed.Feeding.LastDayJ / feedJoulesPerGram)];
        _massesG = [.. measured.Select(fed => fed.Span.Last.MassG)];
    }

    public ITrialBudget Budget { get; }

    /// <summary>Null for the whole trial.</summary>
    public string? Treatment { get; }

    /// <summary>Null for all days.</summary>
    public double? Day { get; }

    /// <summary>The measured meals that have no prediction.</summary>
    public int Unserved { get; }

    public double[] MeasuredG { get; }

    public double[] PredictedG { get; }

    public int Count => MeasuredG.Length;

    /// <summary>Predicted over measured feed, in total.</summary>
    public double Ratio => MeasuredG.Sum() is > 0 and var total ? PredictedG.Sum() / total : double.NaN;

    public double RootMeanSquareErrorG =>
        Math.Sqrt(PredictedG.Zip(MeasuredG, (a, b) => (a - b) * (a - b)).Sum() / Count);

    public double Correlation => Descriptive.Correlation(PredictedG, MeasuredG);

    /// <summary>The harder test, since large fish eat more under any model.</summary>
    public double CorrelationPerMass => Descriptive.Correlation(PerMass(PredictedG), PerMass(MeasuredG));

    private double[] PerMass(double[] feedG) => [.. feedG.Zip(_massesG, (feed, mass) => feed / mass)];
}
