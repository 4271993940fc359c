using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace Shoal.TestSupport;

/// <summary>A row of a clean CSV file, read without Shoal's own reader so that tests stay independent of it.</summary>
public sealed class CsvRow(IReadOnlyDictionary<string, string> cells)
{
    public IEnumerable<string> Columns => cells.Keys;

    public string this[string column] => cells[column];

    public static IReadOnlyList<CsvRow> ReadAll(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","], TrimWhiteSpace = false };
        string[] header = parser.ReadFields() ?? [];
        var rows = new List<CsvRow>();
        while (parser.ReadFields() is { } fields)
        {
            rows.Add(new CsvRow(header.Zip(fields).ToDictionary(pair => pair.First, pair => pair.Second)));
        }

        return rows;
    }

    public bool Has(string column) => cells.TryGetValue(column, out string? cell) && cell is not ("" or "NA");

    public double Number(string column) =>
        double.Parse(cells[column], NumberStyles.Float, CultureInfo.InvariantCulture);

    public int Whole(string column) => int.Parse(cells[column], CultureInfo.InvariantCulture);
}
