namespace Shoal.Cohorts;

/// <summary>Repeated weighings of tagged fish under one or more treatments, sorted into censuses.</summary>
public sealed class FeedingTrial
{
    private readonly List<string> _notes = [];

    /// <summary>Checks and sorts the weighings, which may come in any order.</summary>
    /// <param name="weighings">Fish may drop out, miss a census or lack a first mass.</param>
    /// <param name="binDays">
    /// How far apart days may lie and still be one census, provided that no fish was weighed on two of them.
    /// By default, half the usual time between a fish's weighings. Census labels take precedence.
    /// </param>
    /// <exception cref="InputException">A fish is weighed twice on one day, or is under two treatments.</exception>
    public FeedingTrial(IEnumerable<Weighing> weighings, double? binDays = null)
    {
        var treatments = new List<Treatment>();
        foreach (var group in ByFish(weighings).GroupBy(fish => fish[0].Treatment))
        {
            // A fixed order of fish makes every result, the bootstrap's too, independent of the order of the rows.
            List<List<Weighing>> fish = [.. group];
            fish.Sort((a, b) => string.CompareOrdinal(a[0].FishId, b[0].FishId));
            treatments.Add(Censuses.Arrange(group.Key, fish, binDays, _notes));
        }

        treatments.Sort((a, b) => NaturalOrder.Compare(a.Name, b.Name));
        Treatments = treatments.Count > 0 ? treatments : throw new InputException("The trial has no weighings.");
        NoteLookalikes();
    }

    /// <summary>What had to be assumed to sort the weighings, such as which days form one census.</summary>
    public IReadOnlyList<string> Notes => _notes;

    /// <summary>In natural order: 60S before 100S.</summary>
    internal IReadOnlyList<Treatment> Treatments { get; }

    internal int FishCount => Treatments.Sum(treatment => treatment.Fish.Count);

    /// <summary>Whether the record says of any fish why it left.</summary>
    internal bool KnowsFates => Treatments.Any(treatment => treatment.Fish.Any(fish => fish.Fate != Fate.Unrecorded));

    /// <summary>Where two weighings stand in their file, to end a sentence with.</summary>
    internal static string Lines(Weighing one, Weighing other) => (one.Line, other.Line) switch
    {
        (0, _) or (_, 0) => "",
        var (a, b) when a == b => $" (line {a})",
        var (a, b) => $" (lines {Math.Min(a, b)} and {Math.Max(a, b)})",
    };

    private static List<List<Weighing>> ByFish(IEnumerable<Weighing> weighings)
    {
        var byId = new Dictionary<string, List<Weighing>>(StringComparer.Ordinal);
        foreach (Weighing weighing in weighings)
        {
            if (!(double.IsFinite(weighing.Day) && double.IsFinite(weighing.MassG) && weighing.MassG > 0))
            {
                throw new InputException(
                    $"Fish '{weighing.FishId}' weighs {weighing.MassG} g on day {weighing.Day}; expected a mass "
                    + "above 0 on a finite day.");
            }

            if (!byId.TryGetValue(weighing.FishId, out List<Weighing>? own))
            {
                byId.Add(weighing.FishId, own = []);
            }

            own.Add(weighing);
        }

        List<List<Weighing>> fish = [.. byId.Values];
        List<string> conflicts = [.. fish.Select(SortAndFindConflict).OfType<string>()];
        return conflicts.Count == 0 ? fish : throw new InputException(
            string.Join(" ", conflicts.Take(5)) + (conflicts.Count > 5 ? $" So are {conflicts.Count - 5} more." : "")
            + " Each fish needs an id of its own, one treatment and one mass a day.");
    }

    private static string? SortAndFindConflict(List<Weighing> own)
    {
        if (own.Find(weighing => weighing.Treatment != own[0].Treatment) is { } other)
        {
            return $"Fish '{other.FishId}' is under two treatments, '{own[0].Treatment}' and '{other.Treatment}'"
                + $"{Lines(own[0], other)}.";
        }

        own.Sort((a, b) => a.Day.CompareTo(b.Day));
        for (int i = 1; i < own.Count; i++)
        {
            if (own[i].Day == own[i - 1].Day)
            {
                return $"Fish '{own[i].FishId}' is weighed twice on day {own[i].Day}{Lines(own[i - 1], own[i])}.";
            }
        }

        return null;
    }

    private void NoteLookalikes()
    {
        foreach (var alike in Treatments.GroupBy(treatment => treatment.Name, StringComparer.OrdinalIgnoreCase))
        {
            if (alike.Skip(1).FirstOrDefault() is { } second)
            {
                _notes.Add(
                    $"'{alike.Key}' and '{second.Name}' differ only in letter case, and count as two treatments.");
            }
        }
    }
}
