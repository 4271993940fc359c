namespace Shoal.Conformance.Stocks;

/// <summary>A run of <c>stock consume</c> on the reference material, and its tables.</summary>
internal sealed class StockRun : IDisposable
{
    private readonly TempFolder _folder = new();

    public StockRun(params string[] arguments) =>
        Messages =
            CliResult.Succeeds(["stock", "consume", .. arguments, "--no-report", "--out", _folder["out"]]).Messages;

    public string Messages { get; }

    public IReadOnlyList<CsvRow> this[string table] => CsvRow.ReadAll(_folder[$"out/{table}.csv"]);

    public static string Data(string path) => Prerequisites.Shared($"stock/data/{path}");

    /// <summary>An assessment's folder: the MULTIFAN-CL files where there are any, else the tables.</summary>
    public static string Stock(string name) =>
        Directory.Exists(Data($"mfcl/{name}")) ? Data($"mfcl/{name}") : Data($"tables/{name}");

    public static List<CsvRow> Reference(string table, string? stock = null) =>
    [
        .. CsvRow.ReadAll(Prerequisites.Shared($"stock/reference/{table}.csv"))
            .Where(row => stock is null || row["stock"] == stock),
    ];

    public static string Physiology(string stock) => Reference("files", stock)[0]["physiology"];

    /// <summary>
    /// Asserts that every row has the reference's numbers in all of the reference's columns but some.
    /// </summary>
    public static void Match(
        IReadOnlyList<CsvRow> expected, IReadOnlyList<CsvRow> actual, double tolerance, params string[] except)
    {
        Assert.NotEmpty(expected);
        Assert.Equal(expected.Count, actual.Count);
        foreach ((CsvRow wanted, CsvRow found) in expected.Zip(actual))
        {
            foreach (string column in wanted.Columns.Except(["stock", "file", "physiology", .. except]))
            {
                Near.Relative(wanted.Number(column), found.Number(column), tolerance, column);
            }
        }
    }

    public void Dispose() => _folder.Dispose();
}
