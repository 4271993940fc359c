using Shoal.Numerics;

namespace Shoal.FoodWebs.Batches;

/// <summary>
/// A rectilinear grid of cell centres in degrees, both axes ascending. Edges lie midway between centres.
/// </summary>
internal sealed class LonLatGrid
{
    private const long MostCells = 30_000_000;

    private readonly double[] _longitudeEdges;
    private readonly double[] _latitudeEdges;

    /// <summary>An axis of one centre takes the spacing of the other, unless a cell size is given.</summary>
    public LonLatGrid(IEnumerable<double> longitudes, IEnumerable<double> latitudes, double? cellSize = null)
    {
        (Longitudes, Latitudes) = ([.. longitudes.Order()], [.. latitudes.Order()]);
        double spacing = cellSize ?? SmallestGap(Longitudes) ?? SmallestGap(Latitudes) ?? 1;
        _longitudeEdges = Edges(Longitudes, spacing);
        _latitudeEdges = Array.ConvertAll(Edges(Latitudes, spacing), edge => Math.Clamp(edge, -90, 90));
    }

    public double[] Longitudes { get; }

    public double[] Latitudes { get; }

    public int CellCount => Longitudes.Length * Latitudes.Length;

    public string Spacing =>
        $"{(_longitudeEdges[^1] - _longitudeEdges[0]) / Longitudes.Length:G3}° by "
        + $"{(_latitudeEdges[^1] - _latitudeEdges[0]) / Latitudes.Length:G3}°";

    /// <summary>
    /// The even grid that the points lie on, or null if they are scattered or share cells. Without a cell size, most
    /// points must touch another, since a few stations would otherwise pass for a coarse grid.
    /// </summary>
    public static LonLatGrid? Through(IReadOnlyList<(double Longitude, double Latitude)> points, double? cellSize)
    {
        double[] longitudes = [.. points.Select(point => point.Longitude).Distinct().Order()];
        double[] latitudes = [.. points.Select(point => point.Latitude).Distinct().Order()];
        if (EvenAxis(longitudes, cellSize) is not { } across || EvenAxis(latitudes, cellSize) is not { } up
            || (long)across.Length * up.Length > MostCells || across[^1] - across[0] >= 360)
        {
            return null;
        }

        var grid = new LonLatGrid(across, up, cellSize);
        HashSet<int> cells = [.. points.Select(grid.CellOf)];
        bool Touches(int cell, int stride) => cells.Contains(cell - stride) || cells.Contains(cell + stride);
        bool isDense =
            cells.Count(cell => Touches(cell, 1) && Touches(cell, across.Length)) >= Math.Max(4, cells.Count / 2);
        return cells.Count == points.Count && (cellSize is not null || isDense) ? grid : null;
    }

    /// <summary>The cell nearest to a point, counted along each latitude in turn.</summary>
    public int CellOf((double Longitude, double Latitude) point)
    {
        double longitude = Globe.Wrap(point.Longitude, _longitudeEdges[0]);
        return (Between(_latitudeEdges, point.Latitude) * Longitudes.Length) + Between(_longitudeEdges, longitude);
    }

    public double AreaKm2(int cell)
    {
        (int row, int column) = Math.DivRem(cell, Longitudes.Length);
        double height = double.SinPi(_latitudeEdges[row + 1] / 180) - double.SinPi(_latitudeEdges[row] / 180);
        double width = double.DegreesToRadians(_longitudeEdges[column + 1] - _longitudeEdges[column]);
        return Globe.MeanRadiusKm * Globe.MeanRadiusKm * width * height;
    }

    /// <summary>The result in each cell, or null where there is none.</summary>
    public CaseResult?[] Place(BatchResults results)
    {
        var cells = new CaseResult?[CellCount];
        foreach (CaseResult row in results.Finished)
        {
            cells[CellOf(row.Case.Location!.Value)] = row;
        }

        return cells;
    }

    private static int Between(double[] edges, double value)
    {
        int found = Array.BinarySearch(edges, value);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, edges.Length - 2);
    }

    private static double? SmallestGap(double[] ascending) =>
        ascending.Length < 2 ? null : ascending.Zip(ascending.Skip(1), (low, high) => high - low).Min();

    private static double[]? EvenAxis(double[] values, double? cellSize)
    {
        if (values.Length == 1)
        {
            return values;
        }

        // Coordinates are often rounded, so the spacing is refined over ever longer distances.
        double spacing = cellSize ?? SmallestGap(values)!.Value;
        foreach (double value in cellSize is null ? values.Skip(1) : [])
        {
            spacing = (value - values[0]) / Math.Round((value - values[0]) / spacing);
        }

        double Steps(double value) => (value - values[0]) / spacing;
        return Steps(values[^1]) < 1e5 && values.All(value => Math.Abs(Steps(value) - Math.Round(Steps(value))) < 0.05)
            ? [.. Enumerable.Range(0, (int)Math.Round(Steps(values[^1])) + 1).Select(i => values[0] + (i * spacing))]
            : null;
    }

    private static double[] Edges(double[] centres, double spacing) => centres.Length == 1
        ? [centres[0] - (spacing / 2), centres[0] + (spacing / 2)]
        :
        [
            (1.5 * centres[0]) - (0.5 * centres[1]),
            .. centres.Zip(centres.Skip(1), (low, high) => (low + high) / 2),
            (1.5 * centres[^1]) - (0.5 * centres[^2]),
        ];
}
