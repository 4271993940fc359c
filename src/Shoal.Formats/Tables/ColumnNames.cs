using System.Text;

namespace Shoal.Formats.Tables;

/// <summary>Compares column names as a person would: <c>Length (cm)</c> is <c>length_cm</c>.</summary>
internal static class ColumnNames
{
    /// <summary>The name's letters and digits in lower case, with % spelled pct.</summary>
    public static string Normalise(string name)
    {
        var kept = new StringBuilder(name.Length);
        foreach (char letter in name)
        {
            if (letter == '%')
            {
                kept.Append("pct");
            }
            else if (char.IsLetterOrDigit(letter) && letter != 'º')
            {
                kept.Append(char.ToLowerInvariant(letter));
            }
        }

        return kept.ToString();
    }

    /// <summary>How many different known names stand among the cells.</summary>
    public static int CountKnown(IEnumerable<string> cells, IReadOnlySet<string> normalisedKnown) =>
        cells.Select(Normalise).Where(normalisedKnown.Contains).Distinct().Count();

    /// <summary>The columns that bear the name, by the strictest comparison that finds any.</summary>
    public static List<int> Matching(IReadOnlyList<string> headers, string name)
    {
        string normalised = Normalise(name);
        List<int> found = Where(header => header == name);
        found = found.Count > 0 ? found : Where(header => header.Equals(name, StringComparison.OrdinalIgnoreCase));
        return found.Count > 0 || normalised.Length == 0 ? found : Where(header => Normalise(header) == normalised);

        List<int> Where(Func<string, bool> matches) =>
            [.. Enumerable.Range(0, headers.Count).Where(i => matches(headers[i]))];
    }
}
