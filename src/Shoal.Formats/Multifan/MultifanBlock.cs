using Shoal.Formats.Text;

namespace Shoal.Formats.Multifan;

/// <summary>One heading of a <see cref="MultifanText"/> and the rows of numbers under it.</summary>
internal sealed class MultifanBlock(MultifanText file, int index, string heading, int start, int end)
{
    /// <summary>The heading without its <c>#</c> and padding.</summary>
    public string Heading => heading;

    /// <summary>The block after this one, such as a <c># Region 1</c> under a main heading; null at the end.</summary>
    public MultifanBlock? Next => index + 1 < file.Blocks.Count ? file.Blocks[index + 1] : null;

    /// <summary>The unparsed rows.</summary>
    public ReadOnlySpan<char> Body => file.Text.AsSpan(start, end - start);

    public bool Is(string wholeHeading) => heading.Equals(wholeHeading, StringComparison.OrdinalIgnoreCase);

    /// <summary>Every row that is not blank. With <paramref name="columns"/>, any other width is an error.</summary>
    public List<double[]> Rows(int? columns = null)
    {
        var rows = new List<double[]>();
        var row = new List<double>();
        for (int position = start; position < end;)
        {
            int length = file.Text.AsSpan(position, end - position).IndexOfAny('\n', '\r');
            int lineEnd = length < 0 ? end : position + length;
            ReadLine(position, lineEnd, row);
            if (row.Count > 0)
            {
                RequireWholeRow(position, lineEnd, row.Count, columns);
                rows.Add([.. row]);
            }

            position = lineEnd + 1;
        }

        return rows;
    }

    /// <summary>All the block's numbers, whatever rows they are in.</summary>
    public double[] Numbers()
    {
        var numbers = new List<double>();
        foreach (double[] row in Rows())
        {
            numbers.AddRange(row);
        }

        return [.. numbers];
    }

    /// <summary>Exactly <paramref name="count"/> numbers.</summary>
    public double[] Numbers(int count)
    {
        double[] numbers = Numbers();
        return numbers.Length == count ? numbers : throw Error($"expected {count} values, found {numbers.Length}");
    }

    /// <summary>
    /// Exactly <paramref name="count"/> whole numbers within limits, so that a corrupt count is caught.
    /// </summary>
    public int[] Wholes(int count, int least, int most)
    {
        double[] numbers = Numbers(count);
        int[] wholes = new int[count];
        for (int i = 0; i < count; i++)
        {
            wholes[i] = double.IsInteger(numbers[i]) && numbers[i] >= least && numbers[i] <= most
                ? (int)numbers[i]
                : throw Error($"expected a whole number from {least} to {most}, found {numbers[i]}");
        }

        return wholes;
    }

    public int Whole(int least, int most) => Wholes(1, least, most)[0];

    /// <summary>An error that names the file, the line and this block, and truncation if the file ends here.</summary>
    public InputException Error(string problem) => ErrorAt(start, problem);

    private InputException ErrorAt(int position, string problem) => new(
        $"{file.Path}, line {file.LineAt(position)}, block '{FullHeading()}': {problem}."
        + (Next is null ? " The file ends in this block, so it is probably truncated." : ""));

    // "# Region 3" says little without the heading that it stands under.
    private string FullHeading()
    {
        int parent = index;
        while (parent > 0 && IsSubheading(file.Blocks[parent].Heading))
        {
            parent--;
        }

        return parent == index ? $"# {heading}" : $"# {file.Blocks[parent].Heading}', '# {heading}";
    }

    private static bool IsSubheading(string text) =>
        (text.StartsWith("Region ", StringComparison.Ordinal) && char.IsAsciiDigit(text[^1]))
        || text.StartsWith("Projected years", StringComparison.Ordinal);

    private void RequireWholeRow(int position, int lineEnd, int found, int? columns)
    {
        if (columns is { } expected && found != expected)
        {
            throw ErrorAt(position, $"expected {expected} values in the row, found {found}");
        }

        // MULTIFAN-CL ends every row, and 2.1518e+0 cut from 2.1518e+04 would otherwise pass for a number.
        if (lineEnd == file.Text.Length)
        {
            throw ErrorAt(position, "the last row has no line end");
        }
    }

    private void ReadLine(int position, int lineEnd, List<double> row)
    {
        row.Clear();
        ReadOnlySpan<char> rest = file.Text.AsSpan(position, lineEnd - position);
        while (!(rest = rest.TrimStart()).IsEmpty)
        {
            int length = rest.IndexOfAny(' ', '\t');
            ReadOnlySpan<char> word = length < 0 ? rest : rest[..length];
            if (!NumberParser.TryPlain(word, out double value))
            {
                throw ErrorAt(
                    position,
                    $"expected a number in column {row.Count + 1}, found '{word[..Math.Min(40, word.Length)]}'");
            }

            row.Add(value);
            rest = rest[word.Length..];
        }
    }
}
