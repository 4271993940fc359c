using Shoal.Formats.Output;
using Shoal.Formats.Tables;
using Shoal.Results;

namespace Shoal.Tests.Output;

public sealed class TableWriterTests : IDisposable
{
    private static readonly (string Id, double? Mass, int? Count, bool? Alive, DateOnly? Day)[] Rows =
    [
        ("=1+1", 0.1 + 0.2, 3, true, new DateOnly(2021, 4, 3)),
        ("a,\"b\"\nØ", null, null, null, null),
        ("-5", 1.234, -1, false, new DateOnly(1999, 12, 31)),
    ];

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_table_reads_back_exactly(bool asParquet)
    {
        using var table =
            TableReader.Open(Write(asParquet ? TableFormat.Parquet : TableFormat.Csv), ReadOptions.Default, "id");
        foreach (var row in Rows)
        {
            Assert.True(table.Read());
            Assert.Equal(row, (
                table.Text(table.Column(0)),
                table.OptionalNumber(table.Column(1)),
                table.OptionalWhole(table.Column(2)),
                table.OptionalFlag(table.Column(3)),
                table.OptionalDate(table.Column(4))));
        }

        Assert.False(table.Read());
    }

    [Fact]
    public void Text_that_a_spreadsheet_would_run_is_guarded() => Assert.Equal(
        "'=1+1,0.30000000000000004,3,TRUE,2021-04-03", File.ReadAllLines(Write(TableFormat.Csv))[1]);

    public void Dispose() => _folder.Dispose();

    private string Write(TableFormat format)
    {
        var file = OutputFile.Of(
            ResultTable.Of("fish", Rows).Text("id", r => r.Id).Number("mass_g", r => r.Mass)
                .Whole("count", r => r.Count)
                .Flag("alive", r => r.Alive).Date("day", r => r.Day),
            format);
        using FileStream stream = File.Create(_folder[file.Path]);
        file.Write(stream);
        return _folder[file.Path];
    }
}
