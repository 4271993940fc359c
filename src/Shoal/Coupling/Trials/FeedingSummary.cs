using Shoal.Statistics;

namespace Shoal.Coupling.Trials;

/// <summary>The feeding of those spans of a set that their budget explains.</summary>
internal sealed class FeedingSummary(IReadOnlyList<FedSpan> spans, double feedJoulesPerGram)
{
    private readonly FedSpan[] _served = [.. spans.Where(fed => fed.Feeding.IsOk)];

    public int Count => _served.Length;

    public int Unserved => spans.Count - Count;

    public double[] Levels => Array.ConvertAll(_served, fed => fed.Feeding.Level);

    public double MeanLevel => Descriptive.Mean(Levels);

    public double JoulesPerDay => _served.Sum(fed => fed.Feeding.EatenJ) / _served.Sum(fed => fed.Span.Days);

    public double GramsPerDay => JoulesPerDay / feedJoulesPerGram;

    /// <summary>Feed over wet gain; NaN if the fish gained nothing.</summary>
    public double FeedConversion => _served.Sum(fed => fed.Span.GainG) is > 0 and var gainG
        ? _served.Sum(fed => fed.Feeding.EatenJ) / feedJoulesPerGram / gainG
        : double.NaN;
}

/// <summary>The fish of a treatment that were weighed at one census and next at another.</summary>
internal sealed record IntervalFeeding(TreatmentFeeding Source, int From, int To, FeedingSummary Summary)
{
    public double FirstDay => Source.Treatment.Days[From];

    public double LastDay => Source.Treatment.Days[To];
}
