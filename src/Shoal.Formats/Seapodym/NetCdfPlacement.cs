using Shoal.Formats.NetCdf;
using Shoal.Movement;

namespace Shoal.Formats.Seapodym;

/// <summary>
/// Where the model's cells lie in a NetCDF file, which may cover more, run either way in latitude and use either
/// convention of longitude. Nothing is interpolated.
/// </summary>
internal sealed class NetCdfPlacement
{
    // SEAPODYM's own files give centres that are a fifth of a cell off.
    private const double ToleranceInCells = 0.25;

    private readonly NetCdfDimension _latitude, _longitude;
    private readonly int[] _rows, _columns;

    public NetCdfPlacement(NetCdfFile file, GridExtent grid)
    {
        NetCdfVariable latitude = file.Require("lat", "latitude"), longitude = file.Require("lon", "longitude");
        _rows = Match(latitude, grid.Rows, grid.Latitude, grid.StepY / 60);
        _columns = Match(longitude, grid.Columns, grid.Longitude, grid.StepX / 60);
        (_latitude, _longitude) = (latitude.Dimensions[0], longitude.Dimensions[0]);
    }

    /// <summary>Refuses a variable that is not a map, after the given dimensions.</summary>
    public void RequireShape(NetCdfVariable variable, params string[] leading)
    {
        NetCdfDimension[] last = [.. variable.Dimensions.Skip(leading.Length)];
        if (last.Length != 2 || !last.Contains(_latitude) || !last.Contains(_longitude))
        {
            throw variable.Error(
                $"its dimensions are ({string.Join(", ", variable.Dimensions.Select(dimension => dimension.Name))}); " +
                $"expected ({string.Join(", ", [.. leading, _latitude.Name, _longitude.Name])})");
        }
    }

    /// <summary>Copies the model's cells out of one of the maps that <paramref name="stored"/> holds.</summary>
    public void Copy(NetCdfVariable variable, double[] stored, int map, double[] cells)
    {
        (int perRow, int perColumn) = variable.Dimensions[^1] == _longitude
            ? (_longitude.Length, 1)
            : (1, _latitude.Length);
        int start = map * _latitude.Length * _longitude.Length, cell = 0;
        foreach (int row in _rows)
        {
            foreach (int column in _columns)
            {
                cells[cell++] = stored[start + row * perRow + column * perColumn];
            }
        }
    }

    private static int[] Match(NetCdfVariable coordinate, int count, Func<int, double> centre, double step)
    {
        double[] stored = coordinate.Dimensions.Count == 1
            ? coordinate.ReadAll()
            : throw coordinate.Error("expected a coordinate with one dimension");
        if (stored.Length > 1 && !(Math.Abs(Apart(stored[0], stored[1]) - step) < 0.01 * step))
        {
            throw coordinate.Error(
                $"its grid has steps of {Apart(stored[0], stored[1]):G6} degrees, but the parameter file's has " +
                $"{step:G6}");
        }

        var found = new int[count];
        for (int at = 0; at < count; at++)
        {
            double wanted = centre(at);
            found[at] = Array.FindIndex(stored, value => Apart(value, wanted) <= ToleranceInCells * step);
            if (found[at] < 0)
            {
                throw coordinate.Error(
                    $"its grid has no cell centred at {wanted:G6}, where the parameter file's has one");
            }
        }

        return found;
    }

    private static double Apart(double degrees, double other) => Math.Abs(Math.IEEERemainder(degrees - other, 360));
}
