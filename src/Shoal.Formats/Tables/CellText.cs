namespace Shoal.Formats.Tables;

/// <summary>What a cell's raw text means, whichever column it is in.</summary>
internal static class CellText
{
    private static readonly string[] MissingMarks = ["NA", "N/A", "NaN", "#N/A", "NULL", "<NA>"];

    /// <summary>The text without padding and enclosing quotes.</summary>
    public static ReadOnlySpan<char> Clean(ReadOnlySpan<char> raw)
    {
        raw = Trim(raw);
        raw = raw is ['=', '"', .., '"'] ? raw[1..] : raw; // Exports write ="007" to keep Excel from changing text.
        if (raw is not ['"', .., '"'])
        {
            return raw;
        }

        ReadOnlySpan<char> inner = Trim(raw[1..^1]);
        return inner.Contains('"') ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : inner;
    }

    public static bool IsMissing(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || text.Length > 4 || char.IsAsciiDigit(text[0]))
        {
            return text.IsEmpty;
        }

        foreach (string mark in MissingMarks)
        {
            if (text.Equals(mark, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a spreadsheet would run the text as a formula.</summary>
    public static bool LooksLikeFormula(ReadOnlySpan<char> text) =>
        text.TrimStart() is ['=' or '+' or '-' or '@', ..] and not ['-'] && !Text.NumberParser.TryPlain(text, out _);

    /// <summary>Undoes the apostrophe that Shoal's CSV puts before text that looks like a formula.</summary>
    public static ReadOnlySpan<char> Unguard(ReadOnlySpan<char> text) =>
        text is ['\'', ..] && LooksLikeFormula(text[1..]) ? text[1..] : text;

    // Text pasted from the web brings zero-width characters; old programs end a file with Ctrl-Z.
    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text is [> ' ' and <= '~', ..] and [.., > ' ' and <= '~']
            ? text
            : text.Trim().Trim("\uFEFF\u200B\u001A").Trim();
}
