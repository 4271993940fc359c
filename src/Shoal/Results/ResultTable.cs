namespace Shoal.Results;

/// <summary>A tidy table of results: what the result writer saves and the report shows. It copies no data.</summary>
internal abstract class ResultTable(string name, int rowCount)
{
    /// <summary>The file name without its ending.</summary>
    public string Name => name;

    public int RowCount => rowCount;

    public abstract IReadOnlyList<ResultColumn> Columns { get; }

    /// <summary>Starts a table with one row an item; add its columns in order.</summary>
    public static ResultTable<T> Of<T>(string name, IReadOnlyList<T> rows) => new(name, rows.Count, i => rows[i]);

    /// <summary>Starts a table whose rows are made on demand, for results too large to list.</summary>
    public static ResultTable<T> Of<T>(string name, int rowCount, Func<int, T> rowAt) => new(name, rowCount, rowAt);
}

internal sealed class ResultTable<T>(string name, int rowCount, Func<int, T> rowAt) : ResultTable(name, rowCount)
{
    private readonly List<ResultColumn> _columns = [];

    public override IReadOnlyList<ResultColumn> Columns => _columns;

    /// <summary>Null and NaN give an empty cell; put the reason in a column beside it.</summary>
    public ResultTable<T> Number(string column, Func<T, double?> cell) =>
        With(new ResultColumn.Number(column, i => cell(rowAt(i)) ?? double.NaN));

    public ResultTable<T> Whole(string column, Func<T, long?> cell) =>
        With(new ResultColumn.Whole(column, i => cell(rowAt(i))));

    public ResultTable<T> Text(string column, Func<T, string?> cell) =>
        With(new ResultColumn.Text(column, i => cell(rowAt(i))));

    /// <summary>Written as TRUE or FALSE, which R and Excel both read as logical.</summary>
    public ResultTable<T> Flag(string column, Func<T, bool?> cell) =>
        With(new ResultColumn.Flag(column, i => cell(rowAt(i))));

    public ResultTable<T> Date(string column, Func<T, DateOnly?> cell) =>
        With(new ResultColumn.Date(column, i => cell(rowAt(i))));

    public ResultTable<T> With(ResultColumn column)
    {
        if (_columns.Exists(existing => existing.Name == column.Name))
        {
            throw new InputException($"Two columns of the table '{Name}' would both be named '{column.Name}'.");
        }

        _columns.Add(column);
        return this;
    }
}
