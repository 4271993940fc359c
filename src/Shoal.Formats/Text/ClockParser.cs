namespace Shoal.Formats.Text;

/// <summary>Reads times of day: <c>8:05</c>, <c>08:05:30.5</c>, <c>8:05 PM</c>, with or without a time zone.</summary>
internal static class ClockParser
{
    private static readonly string[] Zones = ["Z", "UTC", "GMT"];

    public static bool TryParse(ReadOnlySpan<char> text, out TimeSpan clock) =>
        TryTake(text.Trim(), out clock, out ReadOnlySpan<char> rest) && rest.IsEmpty;

    /// <summary>Separates a date from the time of day that stands before or after it, if there is one.</summary>
    public static bool TrySplit(ReadOnlySpan<char> text, out ReadOnlySpan<char> date, out TimeSpan clock)
    {
        date = text;
        clock = default;
        int colon = text.IndexOf(':');
        if (colon < 0)
        {
            return true;
        }

        int start = text[..colon].LastIndexOfAnyExceptInRange('0', '9') + 1;
        if (!TryTake(text[start..], out clock, out ReadOnlySpan<char> rest))
        {
            return false;
        }

        date = start == 0 ? rest : text[..start];
        date = date is [.., >= '0' and <= '9', 'T'] ? date[..^1] : date;
        return start == 0 || rest.IsEmpty;
    }

    private static bool TryTake(ReadOnlySpan<char> text, out TimeSpan clock, out ReadOnlySpan<char> rest)
    {
        clock = default;
        rest = text;
        int second = 0;
        if (!TakeField(ref rest, out int hour) || !Take(ref rest, ":") || !TakeField(ref rest, out int minute)
            || (Take(ref rest, ":") && !TakeField(ref rest, out second)))
        {
            return false;
        }

        long ticks = TakeFractionTicks(ref rest);
        rest = rest.TrimStart();
        bool afternoon = Take(ref rest, "PM") || Take(ref rest, "P.M.");
        if (afternoon || Take(ref rest, "AM") || Take(ref rest, "A.M."))
        {
            hour = hour > 12 ? int.MaxValue : (hour % 12) + (afternoon ? 12 : 0);
        }

        SkipZone(ref rest);
        if (minute > 59 || second > 59 || hour > (minute + second + ticks == 0 ? 24 : 23))
        {
            return false;
        }

        clock = new TimeSpan(hour, minute, second) + new TimeSpan(ticks);
        return true;
    }

    private static long TakeFractionTicks(ref ReadOnlySpan<char> text)
    {
        long ticks = 0;
        if (text is ['.' or ',', >= '0' and <= '9', ..])
        {
            text = text[1..];
            for (long place = TimeSpan.TicksPerSecond / 10; text is [>= '0' and <= '9', ..]; place /= 10)
            {
                ticks += (text[0] - '0') * place;
                text = text[1..];
            }
        }

        return ticks;
    }

    private static void SkipZone(ref ReadOnlySpan<char> text)
    {
        text = text.TrimStart();
        if (text.IsEmpty)
        {
            return;
        }

        foreach (string zone in Zones)
        {
            Take(ref text, zone);
        }

        if (text is ['+' or '-', >= '0' and <= '9', ..])
        {
            text = text[1..].TrimStart("0123456789:");
        }

        text = text.TrimStart();
    }

    private static bool TakeField(ref ReadOnlySpan<char> text, out int value)
    {
        int digits = 0;
        for (value = 0; digits < text.Length && digits < 3 && char.IsAsciiDigit(text[digits]); digits++)
        {
            value = (value * 10) + (text[digits] - '0');
        }

        text = text[digits..];
        return digits is 1 or 2;
    }

    private static bool Take(ref ReadOnlySpan<char> text, string word)
    {
        bool found = text.StartsWith(word, StringComparison.OrdinalIgnoreCase);
        text = found ? text[word.Length..] : text;
        return found;
    }
}
