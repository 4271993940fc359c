using Shoal.Formats.Tables;
using Shoal.Wisconsin;

namespace Shoal.Formats.Wisconsin;

/// <summary>
/// The input files in a folder, each a table with a column <c>day</c>. Each is read once for all runs.
/// </summary>
internal sealed class SeriesFiles(string folder, ReadOptions reading, Action<string> warn)
{
    private const double DietRounding = 0.002;
    private const double DietError = 0.05;

    // A prey that is never eaten is often given no energy.
    private static readonly ValueRange EnergyOrNone =
        ValueRange.JoulesPerGram with { Contains = value => value == 0 || ValueRange.JoulesPerGram.Contains(value) };

    private static readonly ValueRange ShareBelowOne =
        ValueRange.Fraction with
        {
            Expectation = "a fraction from 0 to below 1",
            Contains = value => value is >= 0 and < 1,
        };

    private readonly Dictionary<(string Kind, string Name), DaySeries> _read = [];

    public DaySeries Temperature(string name) =>
        Once("temperature", name, ValueRange.WaterCelsius, OneColumn("temperature", "temperature_c"));

    public DaySeries Diet(string name) => Once("diet", name, ValueRange.Fraction, EveryColumn, RequireWholeDiets);

    public DaySeries PreyEnergy(string name) => Once("prey energy", name, EnergyOrNone, EveryColumn);

    public DaySeries Indigestible(string name) => Once("indigestible", name, ValueRange.Fraction, EveryColumn);

    public DaySeries PredatorEnergy(string name) =>
        Once("predator energy", name, ValueRange.JoulesPerGram, OneColumn("predator"));

    public DaySeries Mortality(string name) =>
        Once("mortality", name, ShareBelowOne, table => [table.Require("natural"), table.Require("fishing")]);

    public DaySeries Spawning(string name) => Once("spawning", name, ShareBelowOne, OneColumn("proportion"));

    private static List<TableColumn> ValueColumns(TableReader table) =>
    [
        .. table.UnusedColumns().Where(column =>
            ColumnNames.Normalise(column.Name).TrimEnd('s') is not ("note" or "comment" or "remark" or "date")),
    ];

    private static TableColumn[] EveryColumn(TableReader table) =>
        ValueColumns(table) is { Count: > 0 } prey
            ? [.. prey.Select(column => table.Column(column.Index))]
            : throw new InputException($"{table.Path}: expected a column for each prey beside 'day'.");

    // The value column may have any name if it is the only one.
    private static Func<TableReader, TableColumn[]> OneColumn(params string[] names) => table =>
        ValueColumns(table) is [TableColumn only] ? [table.Column(only.Index)] : [table.Require(names)];

    private DaySeries Once(
        string kind,
        string name,
        ValueRange range,
        Func<TableReader, TableColumn[]> columnsOf,
        Action<DaySeries>? check = null)
    {
        if (!_read.TryGetValue((kind, name), out DaySeries? series))
        {
            _read[(kind, name)] = series = Read(name, range, columnsOf);
            check?.Invoke(series);
        }

        return series;
    }

    private DaySeries Read(string name, ValueRange range, Func<TableReader, TableColumn[]> columnsOf)
    {
        using var table = TableReader.Open(Path.Combine(folder, name.Replace('\\', '/')), reading, "day");
        TableColumn day = table.Require("day");
        TableColumn[] columns = columnsOf(table);
        var rows = new SortedList<double, double[]>();
        while (table.Read())
        {
            if (!rows.TryAdd(
                table.Number(day, ValueRange.NonNegative),
                Array.ConvertAll(columns, column => table.Number(column, range))))
            {
                throw table.Error(day, "each day once");
            }
        }

        return new DaySeries(
            name,
            [.. rows.Keys],
            Array.ConvertAll(columns, column => column.Name),
            [.. columns.Select((_, i) => rows.Values.Select(row => row[i]).ToArray())]);
    }

    private void RequireWholeDiets(DaySeries diet)
    {
        (double day, double sum) = diet.Days
            .Select((day, row) => (day, Sum: diet.Columns.Sum(prey => prey[row]))).MaxBy(row => Math.Abs(row.Sum - 1));
        string finding = $"{diet.Source}: the shares of the diet add up to {sum:G4} on day {day}";
        if (Math.Abs(sum - 1) > DietError)
        {
            throw new InputException($"{finding}; expected 1.");
        }

        if (Math.Abs(sum - 1) > DietRounding)
        {
            warn($"{finding}. They are used as given.");
        }
    }
}
