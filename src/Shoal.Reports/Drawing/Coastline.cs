using System.Text.Json;
using Shoal.Reports.Figures;

namespace Shoal.Reports.Drawing;

/// <summary>Natural Earth's land at 1:110 million, turned from spherical TopoJSON into flat shapes.</summary>
internal static class Coastline
{
    private static readonly Ink Land = new(Colour.FromHex(0xCFCCC4));
    private static readonly Ink Lake = new(Palette.White);

    /// <summary>Land masses, each followed by its lakes. A shape that crosses the date line runs on past 180.</summary>
    public static IReadOnlyList<Mark.Area> Shapes { get; } = Load();

    private static List<Mark.Area> Load()
    {
        using Stream stream = EmbeddedFiles.Open("land-110m.json");
        using var document = JsonDocument.Parse(stream);
        JsonElement root = document.RootElement, transform = root.GetProperty("transform");
        (double X, double Y)[][] arcs =
            [.. root.GetProperty("arcs").EnumerateArray().Select(a => Decode(a, transform))];
        JsonElement land = root.GetProperty("objects").GetProperty("land").GetProperty("geometries")[0];
        return [.. land.GetProperty("arcs").EnumerateArray().SelectMany(polygon =>
            polygon.EnumerateArray().Select((ring, index) => Shape(ring, arcs, index == 0 ? Land : Lake)))];
    }

    // An arc is a list of whole-number steps on the grid that the transform describes.
    private static (double X, double Y)[] Decode(JsonElement arc, JsonElement transform)
    {
        JsonElement scale = transform.GetProperty("scale"), origin = transform.GetProperty("translate");
        (double x, double y) = (origin[0].GetDouble(), origin[1].GetDouble());
        (double xStep, double yStep) = (scale[0].GetDouble(), scale[1].GetDouble());
        return [.. arc.EnumerateArray()
            .Select(step => (x += xStep * step[0].GetInt32(), y += yStep * step[1].GetInt32()))];
    }

    private static Mark.Area Shape(JsonElement ring, (double X, double Y)[][] arcs, Ink ink)
    {
        (double X, double Y)[] points = [.. ring.EnumerateArray().Select(index => index.GetInt32())
            .SelectMany(index => index >= 0 ? arcs[index] : Enumerable.Reverse(arcs[~index]))];
        double[] longitudes = Map.Unwrap(points.Select(point => point.X));
        double[] latitudes = [.. points.Select(point => point.Y)];
        bool circlesThePole = Math.Abs(longitudes[^1] - longitudes[0]) > 180;
        return circlesThePole
            ? new Mark.Area([.. longitudes, longitudes[^1], longitudes[0]], [.. latitudes, -90, -90], ink)
            : new Mark.Area(longitudes, latitudes, ink);
    }
}
