namespace Shoal.Coupling;

/// <summary>Says which regions of another source make up each region of a stock. Order is never relied on.</summary>
internal static class RegionMatch
{
    /// <summary>For each of the stock's regions, the places in <paramref name="others"/> of its parts.</summary>
    /// <param name="regions">The stock's regions.</param>
    /// <param name="others">The other source's regions.</param>
    /// <param name="pairs">Entries such as <c>1=West</c> or <c>2=3+4</c>; with none, the names must be equal.</param>
    /// <param name="source">What the other source is, such as "the polygons".</param>
    public static int[][] Of(
        IReadOnlyList<string> regions, IReadOnlyList<string> others, IReadOnlyList<string> pairs, string source)
    {
        string both = $"The stock has the regions {string.Join(", ", regions)}, and {source} have " +
            $"{string.Join(", ", others)}";
        if (pairs.Count == 0)
        {
            return regions.Count == others.Count && regions.ToHashSet().SetEquals(others)
                ? [.. regions.Select(region => new[] { Place(others, region) })]
                : throw new InputException(
                    $"{both}. Say which are the same with --match, as in --match \"{regions[0]}={others[0]}\".");
        }

        var parts = new int[regions.Count][];
        var taken = new HashSet<int>();
        foreach (string pair in pairs)
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [string region, string list])
            {
                throw Refusal($"'{pair}' is not of the form REGION=NAME");
            }

            int own = Known(regions, region);
            parts[own] = parts[own] is null
                ? [.. Names(list).Select(name => Known(others, name))]
                : throw Refusal($"region {region} is matched twice");
            if (!Array.TrueForAll(parts[own], taken.Add))
            {
                throw Refusal($"'{pair}' takes a name that is already matched");
            }
        }

        return Array.IndexOf(parts, null) is >= 0 and int missing
            ? throw Refusal($"region {regions[missing]} is not matched")
            : parts;

        InputException Refusal(string reason) => new($"--match: {reason}. {both}.");

        string[] Names(string list) => others.Contains(list) ? [list] : list.Split('+', StringSplitOptions.TrimEntries);

        int Known(IReadOnlyList<string> names, string name) =>
            Place(names, name) is >= 0 and int place ? place : throw Refusal($"'{name}' is unknown on its side of =");
    }

    private static int Place(IReadOnlyList<string> names, string name) => names.ToList().IndexOf(name);
}
