using System.Text.RegularExpressions;

namespace Shoal.Reports;

/// <summary>Names for figure files that are safe and distinct on every system, whatever their source.</summary>
internal sealed partial class FigureNames
{
    private const int LongestName = 80;

    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    public string Claim(string wanted)
    {
        string stem = Unsafe().Replace(wanted, "-").Trim('-');
        stem = stem.Length == 0 ? "figure" : stem[..Math.Min(stem.Length, LongestName)];
        stem = WindowsDevice().IsMatch(stem) ? "figure-" + stem : stem;
        string name = stem;
        for (int copy = 2; !_taken.Add(name); copy++)
        {
            name = $"{stem}-{copy}";
        }

        return name;
    }

    [GeneratedRegex("[^A-Za-z0-9_]+")]
    private static partial Regex Unsafe();

    [GeneratedRegex("^(con|prn|aux|nul|com[0-9]|lpt[0-9])$", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();
}
