using Shoal.Formats.Tables;
using Shoal.Formats.Text;

namespace Shoal.Formats.Stocks;

internal static class RegionNames
{
    /// <summary>
    /// A region's name, with 1.0 and 01 as 1, so that it matches between files and on the command line.
    /// </summary>
    public static string Of(string text) =>
        NumberParser.TryEitherMark(text, out double number, out bool ambiguous) && !ambiguous
        && double.IsInteger(number)
            ? $"{number}"
            : text;

    public static string RegionName(this TableReader table, TableColumn column) => Of(table.Text(column));
}
