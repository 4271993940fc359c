using Shoal.Numerics;
using Shoal.Reports.Figures;
using SkiaSharp;

namespace Shoal.Reports.Drawing;

/// <summary>Paints a heat map pixel by pixel, which serves uneven cells, log axes and the date line alike.</summary>
internal static class CellImage
{
    public static ScottPlot.Image Of(Mark.Cells cells, AxisRange x, AxisRange y, SKSize frame)
    {
        int[] columns = CellUnderEachPixel(cells.X, x, (int)(FigureFiles.PixelDensity * frame.Width), x.Axis.Reversed);
        int[] rows = CellUnderEachPixel(cells.Y, y, (int)(FigureFiles.PixelDensity * frame.Height), !y.Axis.Reversed);
        var pixels = new SKColor[columns.Length * rows.Length];
        for (int row = 0, at = 0; row < rows.Length; row++)
        {
            for (int column = 0; column < columns.Length; column++, at++)
            {
                pixels[at] = row > 0 && rows[row] == rows[row - 1] ? pixels[at - columns.Length]
                    : column > 0 && columns[column] == columns[column - 1] ? pixels[at - 1]
                    : ColourOf(cells, columns[column], rows[row]);
            }
        }

        return new ScottPlot.Image(new SKBitmap(columns.Length, rows.Length) { Pixels = pixels });
    }

    private static SKColor ColourOf(Mark.Cells cells, int column, int row)
    {
        double value = column < 0 || row < 0 ? double.NaN : cells.ValueAt(column, row);
        return double.IsNaN(value) ? SKColors.Transparent : Styles.Solid(cells.Scale.Of(value)).ToSKColor();
    }

    /// <summary>The index of the cell at each pixel along an axis, or -1 where there is none.</summary>
    private static int[] CellUnderEachPixel(double[] edges, AxisRange range, int pixels, bool highFirst)
    {
        double[] rising = [.. edges.Order()];
        int CellAt(int pixel)
        {
            double share = (pixel + 0.5) / pixels;
            double value = range.Axis.ValueAt(range.Low + (range.Span * (highFirst ? 1 - share : share)));
            value = range.Axis.Kind == AxisKind.Longitude ? Globe.Wrap(value, rising[0]) : value;
            int found = Array.BinarySearch(rising, value), cell = found >= 0 ? found : ~found - 1;
            return cell < 0 || cell >= edges.Length - 1 ? -1 : edges[0] < edges[^1] ? cell : edges.Length - 2 - cell;
        }

        return [.. Enumerable.Range(0, pixels).Select(pixel => edges.Length == 0 ? -1 : CellAt(pixel))];
    }
}
