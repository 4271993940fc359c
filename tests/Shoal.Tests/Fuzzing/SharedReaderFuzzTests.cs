using System.Text;
using Shoal.Formats.Configuration;
using Shoal.Formats.NetCdf;
using Shoal.Formats.Tables;
using Shoal.Formats.Text;

namespace Shoal.Tests.Fuzzing;

public sealed class SharedReaderFuzzTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public void Classic_netcdf()
    {
        var grid = new NetCdfWriter();
        (NetCdfDimension lat, NetCdfDimension lon) = (grid.Dimension("lat", 3), grid.Dimension("lon", 4));
        grid.Variable("lat", [lat], i => i);
        grid.Variable("depth", [lat, lon], i => i).With("scale_factor", 2).With("units", "m");
        using var sound = new MemoryStream();
        grid.WriteTo(sound);

        Fuzzer.Run(_folder["f.nc"], sound.ToArray(), path =>
        {
            using var file = NetCdfFile.Open(path);
            foreach (NetCdfVariable variable in file.Variables)
            {
                Assert.Equal(variable.Dimensions.Aggregate(1, (size, d) => size * d.Length), variable.ReadAll().Length);
            }
        });
    }

    [Fact]
    public void Tables() => Fuzzer.Run(
        _folder["f.csv"],
        "T\nid;when;mass\n\"a;b\";13/04/2021 8:00 PM;1.234,5\nc;3 Apr 21;0,5\nd;2021-04-03T10:00Z;NA\n"u8.ToArray(),
        path =>
        {
            using var table = TableReader.Open(path, ReadOptions.Default, "id", "when", "mass");
            (TableColumn when, TableColumn mass) = (table.Require("when"), table.Require("mass"));
            while (table.Read())
            {
                Assert.InRange(table.Moment(when).Year, 1000, 9999);
                Assert.True(double.IsFinite(table.OptionalNumber(mass) ?? 0));
            }
        });

    [Fact]
    public void Settings_files() => Fuzzer.Run(
        _folder["f.toml"],
        "a = 1.5\nd = 2021-04-03\nrows = [[1, 2], [3]]\n[[g]]\nx = { y = \"z\" }\n[g.h]\nn = 3\n"u8.ToArray(),
        path => Settings.FromFile(path).NumberRows("rows"));

    [Theory]
    [InlineData("Friday, April 23rd, 2021 8:05:30.25 PM UTC+09:00")]
    [InlineData("2021-04-03T23:59:59Z")]
    [InlineData("08:10:00 07-Aug-2016")]
    [InlineData("-1.234.567,89")]
    [InlineData("1 234.5e-10")]
    public void Dates_and_numbers(string sound)
    {
        for (int seed = 0; seed < 20 * Fuzzer.Cases; seed++)
        {
            string text = Encoding.Latin1.GetString(Fuzzer.Mutate(Encoding.Latin1.GetBytes(sound), new Random(seed)));

            Assert.True(!NumberParser.TryEitherMark(text, out double number, out _) || double.IsFinite(number), text);
            Assert.True(!DateParser.TryEitherOrder(text, out DateTime moment, out _) || moment.Year >= 1000, text);
        }
    }

    public void Dispose() => _folder.Dispose();
}
