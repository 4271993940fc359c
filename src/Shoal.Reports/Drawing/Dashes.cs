using Shoal.Reports.Figures;

namespace Shoal.Reports.Drawing;

/// <summary>
/// Cuts lines into dashes, because Skia's SVG output ignores its own dash effect and says so on stderr.
/// </summary>
internal static class Dashes
{
    /// <summary>The drawn stretches of a line, as distances along it in pixels.</summary>
    public static IEnumerable<(double From, double To)> Along(double length, Dash dash)
    {
        (double on, double off) = dash switch
        {
            Dash.Dashed => (7, 5),
            Dash.Dotted => (2, 3),
            _ => (length, 1.0),
        };
        for (double from = 0; from < length; from += on + off)
        {
            yield return (from, Math.Min(from + on, length));
        }
    }

    /// <summary>The dashes of a path, with a gap of NaN after each.</summary>
    public static ScottPlot.Coordinates[] Cut(ScottPlot.Coordinates[] path, Dash dash, double xPixels, double yPixels)
    {
        double[] along = new double[path.Length];
        for (int i = 1; i < path.Length; i++)
        {
            along[i] = along[i - 1]
                + double.Hypot((path[i].X - path[i - 1].X) * xPixels, (path[i].Y - path[i - 1].Y) * yPixels);
        }

        List<ScottPlot.Coordinates> cut = [];
        int next = 1;
        ScottPlot.Coordinates At(double distance)
        {
            double share = (distance - along[next - 1]) / (along[next] - along[next - 1]);
            return new(
                double.Lerp(path[next - 1].X, path[next].X, share), double.Lerp(path[next - 1].Y, path[next].Y, share));
        }

        foreach ((double from, double to) in Along(along[^1], dash))
        {
            while (along[next] <= from)
            {
                next++;
            }

            cut.Add(At(from));
            while (along[next] < to)
            {
                cut.Add(path[next++]);
            }

            cut.AddRange([At(to), ScottPlot.Coordinates.NaN]);
        }

        return cut.Count > 0 ? [.. cut] : path;
    }
}
