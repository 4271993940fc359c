namespace Shoal.Results;

internal static class ColumnSelection
{
    /// <summary>A narrower view of a table, for a page: those of the named columns that it has.</summary>
    public static ResultTable Only(this ResultTable table, params string[] names)
    {
        ResultTable<int> narrow = ResultTable.Of(table.Name, table.RowCount, row => row);
        foreach (ResultColumn column in table.Columns.Where(column => names.Contains(column.Name)))
        {
            narrow.With(column);
        }

        return narrow;
    }
}
