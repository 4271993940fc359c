using Shoal.Formats.Text;

namespace Shoal.Formats.Tables;

/// <summary>
/// The one table reader: text in any common dialect, Excel and Parquet, plain or gzip, a row at a time.
/// This part finds columns and rows; the other reads cells.
/// </summary>
internal sealed partial class TableReader : IDisposable
{
    private readonly TableSource _source;
    private readonly ReadOptions _options;
    private readonly IRowSource _rows;
    private readonly bool[] _used;

    private TableReader(string path, TableSource source, ReadOptions options)
    {
        (Path, _source, _options) = (path, source, options);
        _used = new bool[source.Headers.Count];
        _decimalMarks = new ColumnEvidence<DecimalMark>(source, NumberParser.MarkProvenBy);
        _dateOrders = new ColumnEvidence<DateOrder>(source, DateParser.OrderProvenBy);
        _dateDoubts = new DateDoubts?[source.Headers.Count];
        _rows = source.OpenRows();
    }

    public string Path { get; }

    /// <summary>The column names as the file spells them; an unnamed column has an empty one.</summary>
    public IReadOnlyList<string> Headers => _source.Headers;

    /// <summary>The lines above the header.</summary>
    public IReadOnlyList<string> Preamble => _source.Preamble;

    /// <summary>The current row's line, from 1.</summary>
    public int Line => _rows.Line;

    /// <summary>How many rows have been read.</summary>
    public long RowCount { get; private set; }

    /// <summary>Opens a table. Its header is the line with the most of <paramref name="knownNames"/>.</summary>
    public static TableReader Open(string path, ReadOptions options, params IEnumerable<string> knownNames)
    {
        HashSet<string> known = [.. knownNames.Select(ColumnNames.Normalise).Where(name => name.Length > 0)];
        TableSource source = InputFile.Head(path, 5) switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                WorkbookRows.Open(path, options.Sheet, known),
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15 or 0x19] => ParquetRows.Open(path),
            _ => DelimitedRows.Open(path, options.Encoding, known),
        };
        options.Opened?.Invoke(path);
        if (options is { Note: { } note, Encoding: null } && source.Separator is not null && TextFile.IsLegacy(path))
        {
            note($"{path}: it is not UTF-8, so it is read as Windows-1252. If names look wrong, give --encoding.");
        }

        return new TableReader(path, source, options);
    }

    /// <summary>The column with the first of these names that the table has, or null.</summary>
    public TableColumn? Find(params IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            switch (ColumnNames.Matching(Headers, name))
            {
                case [int only]:
                    return Column(only);
                case [int first, int second, ..]:
                    throw new InputException(
                        $"{Path}: columns {first + 1} and {second + 1} are both named " +
                        $"{Wording.Quote(name)}; rename one.");
            }
        }

        return null;
    }

    public TableColumn Require(params IReadOnlyList<string> names)
    {
        if (Find(names) is { } column)
        {
            return column;
        }

        string others = names.Count > 1 ? $" (or {Wording.List([.. names.Skip(1)], 6)})" : "";
        string found =
            Wording.List([.. Headers.Where(name => name.Length > 0).Select(name => Wording.Quote(name))], 20);
        throw new InputException($"{Path}: expected a column named '{names[0]}'{others}; found {found}.");
    }

    /// <summary>The column at a position, for tables whose names are data, such as wide ones.</summary>
    public TableColumn Column(int index)
    {
        _used[index] = true;
        return new TableColumn(index, Headers[index]);
    }

    /// <summary>The named columns that nothing has asked for yet.</summary>
    public IEnumerable<TableColumn> UnusedColumns() =>
        Enumerable.Range(0, Headers.Count).Where(i => !_used[i] && Headers[i].Length > 0)
            .Select(i => new TableColumn(i, Headers[i]));

    /// <summary>
    /// Moves to the next row. At the end it remarks on the whole table, and refuses one with no rows.
    /// </summary>
    public bool Read()
    {
        if (_rows.MoveNext())
        {
            RowCount++;
            return true;
        }

        if (RowCount == 0)
        {
            throw new InputException($"{Path}: the table has a header but no rows.");
        }

        RemarkOnWholeTable();
        return false;
    }

    /// <summary>
    /// An error about a cell of the current row; <paramref name="expected"/> completes "expected ...".
    /// </summary>
    public InputException Error(TableColumn column, string expected)
    {
        ReadOnlySpan<char> cell = _rows.Cell(column.Index);
        string found = cell.IsEmpty ? "an empty cell" : Wording.Quote(cell);
        return new InputException(
            $"{Path}, line {Line}, column {Wording.Quote(column.Name)}: found {found}; expected " +
            $"{Wording.Sentence(expected)}");
    }

    /// <summary>An error about the current row as a whole.</summary>
    public InputException Error(string problem) => new($"{Path}, line {Line}: {Wording.Sentence(problem)}");

    public void Dispose() => _rows.Dispose();

    private void RemarkOnWholeTable()
    {
        if (UnusedColumns().Select(column => Wording.Quote(column.Name)).ToList() is { Count: > 0 } unused)
        {
            _options.Note?.Invoke($"{Path}: columns not used: {Wording.List(unused, 30)}.");
        }

        foreach (DateDoubts doubts in _dateDoubts.OfType<DateDoubts>())
        {
            if (doubts.Verdict() is { } verdict)
            {
                _options.Warn?.Invoke($"{Path}, column {Wording.Quote(doubts.Column.Name)}: {verdict}");
            }
        }
    }
}
