using Parquet;
using Parquet.Schema;
using Shoal.Results;

namespace Shoal.Formats.Output;

/// <summary>Writes a table as Parquet, with nulls for empty cells, a row group at a time.</summary>
internal static class ParquetTableWriter
{
    private const int RowsInGroup = 1 << 17;

    public static void Write(ResultTable table, Stream stream) => WriteAsync(table, stream).GetAwaiter().GetResult();

    private static async Task WriteAsync(ResultTable table, Stream stream)
    {
        DataField[] fields = [.. table.Columns.Select(FieldOf)];
        await using ParquetWriter file = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream);
        for (int first = 0; first < table.RowCount; first += RowsInGroup)
        {
            IEnumerable<int> rows = Enumerable.Range(first, Math.Min(RowsInGroup, table.RowCount - first));
            using ParquetRowGroupWriter group = file.CreateRowGroup();
            foreach ((ResultColumn column, DataField field) in table.Columns.Zip(fields))
            {
                await WriteColumn(group, field, column, rows);
            }
        }
    }

    private static DataField FieldOf(ResultColumn column) => column switch
    {
        ResultColumn.Number => new DataField<double?>(column.Name),
        ResultColumn.Whole => new DataField<long?>(column.Name),
        ResultColumn.Flag => new DataField<bool?>(column.Name),
        ResultColumn.Date => new DateTimeDataField(column.Name, DateTimeFormat.Date, isNullable: true),
        _ => new DataField<string>(column.Name, nullable: true),
    };

    private static Task WriteColumn(
        ParquetRowGroupWriter group, DataField field, ResultColumn column, IEnumerable<int> rows)
    {
        return column switch
        {
            ResultColumn.Number number => Values<double>(row => number.At(row) is var x && double.IsNaN(x) ? null : x),
            ResultColumn.Whole whole => Values(whole.At),
            ResultColumn.Flag flag => Values(flag.At),
            ResultColumn.Date date => Values(row => date.At(row)?.ToDateTime(default, DateTimeKind.Utc)),
            ResultColumn.Text text => group.WriteAsync(field, rows.Select(text.At).ToArray()),
            _ => throw new ArgumentOutOfRangeException(nameof(column)),
        };

        Task Values<T>(Func<int, T?> at)
            where T : struct => group.WriteAsync<T>(field, new ReadOnlyMemory<T?>([.. rows.Select(at)]));
    }
}
