namespace Shoal.Formats.Multifan;

/// <summary>
/// A MULTIFAN-CL text file (.rep, .par or .ini) as a list of blocks: each line that starts with <c>#</c> is a heading,
/// and the rows up to the next heading are its numbers. Only the blocks asked for are parsed.
/// </summary>
internal sealed class MultifanText
{
    private const int MostHeadings = 2_000_000;

    private readonly List<MultifanBlock> _blocks = [];

    /// <param name="text">The whole file.</param>
    /// <param name="path">The name that errors give.</param>
    public MultifanText(string text, string path)
    {
        (Text, Path) = (text, path);
        int heading = NextHeading(0);
        while (heading < text.Length)
        {
            int lineLength = text.AsSpan(heading).IndexOfAny('\n', '\r');
            int body = lineLength < 0 ? text.Length : heading + lineLength;
            int next = NextHeading(body);
            if (_blocks.Count == MostHeadings)
            {
                throw new InputException($"{path} has over {MostHeadings} headings; it is not a MULTIFAN-CL file.");
            }

            string title = text.AsSpan(heading, body - heading).TrimStart('#').Trim().ToString();
            _blocks.Add(new MultifanBlock(this, _blocks.Count, title, body, next));
            heading = next;
        }
    }

    public string Text { get; }

    public string Path { get; }

    public IReadOnlyList<MultifanBlock> Blocks => _blocks;

    /// <summary>The first block with this whole heading, given without its <c>#</c>; letter case is ignored.</summary>
    public MultifanBlock? Find(string heading) => _blocks.Find(block => block.Is(heading));

    /// <summary>The first heading that starts with these words, for those that carry a value after them.</summary>
    public MultifanBlock? FindStarting(string words) =>
        _blocks.Find(block => block.Heading.StartsWith(words, StringComparison.OrdinalIgnoreCase));

    public List<MultifanBlock> FindAll(string heading) => _blocks.FindAll(block => block.Is(heading));

    /// <summary>As <see cref="Find"/>, but a missing block is an error that names it.</summary>
    public MultifanBlock Require(string heading) => Find(heading) ?? throw Missing(heading);

    public InputException Missing(string heading) =>
        new($"{Path} lacks the block '# {heading}'. The file may be truncated: it ends at line {LineAt(Text.Length)}.");

    /// <summary>The line, from 1, that holds a character. Counted only when an error needs it.</summary>
    public int LineAt(int position)
    {
        ReadOnlySpan<char> before = Text.AsSpan(0, position);
        return 1 + Math.Max(before.Count('\n'), before.Count('\r'));
    }

    private int NextHeading(int from)
    {
        for (int mark; (mark = Text.IndexOf('#', from)) >= 0; from = mark + 1)
        {
            int before = mark - 1;
            while (before >= 0 && Text[before] is ' ' or '\t')
            {
                before--;
            }

            if (before < 0 || Text[before] is '\n' or '\r')
            {
                return mark;
            }
        }

        return Text.Length;
    }
}
