using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Shoal.Formats.Text;

namespace Shoal.Formats.Tables;

/// <summary>Streams the rows of one sheet of an Excel workbook.</summary>
internal sealed class WorkbookRows : IRowSource
{
    private readonly string _path;
    private readonly IExcelDataReader _book;
    private string[] _cells = [];

    static WorkbookRows() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private WorkbookRows(string path)
    {
        _path = path;
        Stream stream = InputFile.OpenSeekable(path);
        try
        {
            _book = Guarded(() => ExcelReaderFactory.CreateReader(CheckExpansion(stream)));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public int Line { get; private set; }

    /// <summary>Finds the sheet and the row that hold the most known names.</summary>
    public static TableSource Open(string path, string? sheetName, IReadOnlySet<string> knownNames)
    {
        var sheets = new List<Sheet>();
        using (var rows = new WorkbookRows(path))
        {
            do
            {
                sheets.Add(rows.Survey(sheets.Count, knownNames));
            }
            while (rows.NextSheet());
        }

        Sheet sheet = Choose(path, sheets, sheetName);
        return new TableSource(sheet.Headers, sheet.Preamble, () => At(path, sheet));
    }

    public ReadOnlySpan<char> Cell(int column) => column < _cells.Length ? _cells[column] : "";

    public bool IsStoredNumber(int column) => column < _cells.Length && StoredCells.IsNumber(_book.GetValue(column));

    public bool MoveNext() => Guarded(() =>
    {
        while (_book.Read())
        {
            Line++;
            _cells = [.. Enumerable.Range(0, _book.FieldCount).Select(_book.GetValue).Select(StoredCells.Text)];
            if (Array.Exists(_cells, cell => cell.Length > 0))
            {
                return true;
            }
        }

        return false;
    });

    public void Dispose() => _book.Dispose();

    private static WorkbookRows At(string path, Sheet sheet)
    {
        var rows = new WorkbookRows(path);
        for (int skipped = 0; skipped < sheet.Index; skipped++)
        {
            rows.NextSheet();
        }

        while (rows.Line < sheet.HeaderLine && rows.MoveNext())
        {
        }

        return rows;
    }

    private static Sheet Choose(string path, List<Sheet> sheets, string? name)
    {
        List<Sheet> filled = sheets.FindAll(sheet => sheet.Headers.Length > 0);
        if (filled.Count == 0)
        {
            throw new InputException($"{path}: the workbook is empty; expected a table with a header.");
        }

        int mostKnown = filled.Max(sheet => sheet.KnownNames);
        List<Sheet> fitting = filled.FindAll(sheet => sheet.KnownNames == mostKnown);
        Sheet? named = filled.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (named is not null || (fitting.Count == 1 && (name is null || filled.Count == 1)))
        {
            return named ?? fitting[0];
        }

        string problem = name is null
            ? "several sheets could hold the table"
            : $"no sheet is named {Wording.Quote(name)}";
        string choices = Wording.List(filled.ConvertAll(sheet => Wording.Quote(sheet.Name)));
        throw new InputException($"{path}: {problem}. Choose one of {choices} with --sheet.");
    }

    private Sheet Survey(int index, IReadOnlySet<string> knownNames)
    {
        var best = new Sheet(index, _book.Name ?? "", 0, [], [], -1);
        var above = new List<string>();
        while (Line < InputLimits.LinesAboveHeader && MoveNext())
        {
            int known = ColumnNames.CountKnown(_cells, knownNames);
            bool followsTitle = known == best.KnownNames && Filled(best.Headers) == 1 && Filled(_cells) > 1;
            if (known > best.KnownNames || followsTitle)
            {
                best = best with { HeaderLine = Line, Headers = _cells, Preamble = [.. above], KnownNames = known };
            }

            above.Add(string.Join(' ', _cells).Trim());
        }

        return best;

        static int Filled(string[] cells) => cells.Count(cell => cell.Length > 0);
    }

    private bool NextSheet()
    {
        Line = 0;
        return Guarded(_book.NextResult);
    }

    private Stream CheckExpansion(Stream stream)
    {
        if (stream.ReadByte() == 'P')
        {
            // .NET unpacks no more of an entry than the size that it declares.
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            if (archive.Entries.Sum(entry => (double)entry.Length) > InputLimits.ExpandedBytes(stream.Length))
            {
                throw InputLimits.ExpandsTooFar(_path);
            }
        }

        stream.Position = 0;
        return stream;
    }

    // The library throws many kinds of exception for a damaged workbook.
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not InputException)
        {
            throw new InputException($"{_path}: it cannot be read as an Excel workbook. {fault.Message}", fault);
        }
    }

    private sealed record Sheet(
        int Index, string Name, int HeaderLine, string[] Headers, string[] Preamble, int KnownNames);
}
