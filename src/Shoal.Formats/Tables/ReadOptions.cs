using System.Text;
using Shoal.Formats.Configuration;
using Shoal.Formats.Text;

namespace Shoal.Formats.Tables;

/// <summary>What the user has said to settle what a file leaves open, and where a reader's remarks go.</summary>
internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    public Encoding? Encoding { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>The worksheet to read in a workbook that has several that fit.</summary>
    public string? Sheet { get; init; }

    /// <summary>Hears of things that change no result, such as unused columns.</summary>
    public Action<string>? Note { get; init; }

    /// <summary>Hears of things that may change a result, such as dates that look misread.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Hears of each file that is opened, so that a run can record it.</summary>
    public Action<string>? Opened { get; init; }

    /// <summary>Gives numbers for the distributions in settings files; without it they are refused.</summary>
    public UncertainValues? Uncertain { get; init; }
}
