using Shoal.Numerics;

namespace Shoal.Reports.Figures;

/// <summary>Panels with coastlines, on a plain grid of degrees. Marks may use either longitude convention.</summary>
internal static class Map
{
    /// <summary>Eastwards from <paramref name="west"/>: 120 to -70 and 120 to 290 both show the Pacific.</summary>
    public static Panel Window(double west, double east, double south, double north, string? title = null) => new(
        new Axis(AxisKind.Longitude, "Longitude", west, east > west ? east : east + 360),
        new Axis(AxisKind.Latitude, "Latitude", Math.Max(south, -90), Math.Min(north, 90)),
        title);

    public static Panel World(string? title = null) => Window(-180, 180, -90, 90, title);

    /// <summary>The narrowest window that holds the positions, with a margin in degrees.</summary>
    public static Panel Around(
        IEnumerable<double> longitudes, IEnumerable<double> latitudes, double margin = 10, string? title = null)
    {
        double[] eastings = [.. longitudes.Where(double.IsFinite).Select(lon => Globe.Wrap(lon, 0)).Order()];
        double[] northings = [.. latitudes.Where(double.IsFinite)];
        if (eastings.Length == 0 || northings.Length == 0)
        {
            return World(title);
        }

        // The window leaves out the widest stretch of longitude that holds no position.
        (double gap, double west) = eastings.Zip(eastings.Skip(1), (a, b) => (Gap: b - a, West: b))
            .Prepend((Gap: eastings[0] + 360 - eastings[^1], West: eastings[0])).MaxBy(pair => pair.Gap);
        double side = Math.Min(margin, gap / 2);
        return Window(west - side, west + 360 - gap + side, northings.Min() - margin, northings.Max() + margin, title);
    }

    /// <summary>Shifts longitudes by whole turns so that no step is longer than half a turn.</summary>
    public static double[] Unwrap(IEnumerable<double> longitudes)
    {
        double[] path = [.. longitudes];
        for (int i = 1; i < path.Length; i++)
        {
            if (Math.Abs(path[i] - path[i - 1]) > 180)
            {
                path[i] = Globe.Wrap(path[i], path[i - 1] - 180);
            }
        }

        return path;
    }
}
