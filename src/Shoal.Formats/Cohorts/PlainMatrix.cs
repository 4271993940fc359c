using System.Globalization;

namespace Shoal.Formats.Cohorts;

/// <summary>
/// A square matrix as comma-separated numbers with no header, which R, MATLAB and NumPy read directly.
/// </summary>
internal static class PlainMatrix
{
    public static void Write(Stream stream, int size, Func<int, int, double> atRowAndColumn)
    {
        using var text = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column < size; column++)
            {
                text.Write(atRowAndColumn(row, column).ToString("R", CultureInfo.InvariantCulture));
                text.Write(column == size - 1 ? '\n' : ',');
            }
        }
    }
}
