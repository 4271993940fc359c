namespace Shoal.Cohorts;

/// <summary>Sorts names with the numbers in them by value: 60S before 100S, and 1.25% before 1.5%.</summary>
internal static class NaturalOrder
{
    public static int Compare(string left, string right)
    {
        int i = 0, j = 0, order = 0;
        while (order == 0 && i < left.Length && j < right.Length)
        {
            order = char.IsAsciiDigit(left[i]) && char.IsAsciiDigit(right[j])
                ? ReadNumber(left, ref i).CompareTo(ReadNumber(right, ref j))
                : char.ToLowerInvariant(left[i++]).CompareTo(char.ToLowerInvariant(right[j++]));
        }

        order = order != 0 ? order : (left.Length - i).CompareTo(right.Length - j);
        return order != 0 ? order : string.CompareOrdinal(left, right);
    }

    private static double ReadNumber(string text, ref int at)
    {
        double value = 0, place = 1;
        for (; at < text.Length && char.IsAsciiDigit(text[at]); at++)
        {
            value = 10 * value + (text[at] - '0');
        }

        if (at + 1 < text.Length && text[at] == '.' && char.IsAsciiDigit(text[at + 1]))
        {
            for (at++; at < text.Length && char.IsAsciiDigit(text[at]); at++)
            {
                value += (place /= 10) * (text[at] - '0');
            }
        }

        return value;
    }
}
