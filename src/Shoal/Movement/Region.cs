using Shoal.Numerics;

namespace Shoal.Movement;

/// <summary>A point on the globe, in degrees east and north.</summary>
internal readonly record struct Position(double Longitude, double Latitude);

/// <summary>
/// A named part of the globe: one or more polygons, whose edges are straight in longitude and latitude.
/// It knows nothing of grids or fish. A point on a border belongs to the region east or south of it, so regions that
/// share borders never share a point.
/// </summary>
internal sealed class Region
{
    private readonly Outline[][] _polygons;

    /// <summary>
    /// Each polygon is an outline followed by its holes. Longitudes are taken as they stand, so an outline that
    /// crosses the date line runs past 180 or -180.
    /// </summary>
    public Region(string name, IEnumerable<IEnumerable<Position[]>> polygons)
    {
        Name = name;
        _polygons = [.. polygons.Select(rings => rings.Select(ring => new Outline(ring)).ToArray())];
    }

    public string Name { get; }

    /// <summary>The corners of every outline and hole.</summary>
    public IEnumerable<Position[]> Outlines => _polygons.SelectMany(rings => rings).Select(ring => ring.Corners);

    /// <summary>On a sphere, land included. Polygons that overlap count twice.</summary>
    public double AreaKm2 => _polygons.Sum(rings => rings[0].AreaKm2 - rings.Skip(1).Sum(hole => hole.AreaKm2));

    /// <summary>A box whose west edge is greater than its east edge crosses the date line or Greenwich.</summary>
    public static Position[] BoxOutline(double west, double east, double south, double north)
    {
        double right = east < west ? east + 360 * Math.Ceiling((west - east) / 360) : east;
        return [new(west, south), new(right, south), new(right, north), new(west, north)];
    }

    /// <summary>The longitude may follow any convention: -170 and 190 are the same place.</summary>
    public bool Contains(double longitude, double latitude)
    {
        // A step of 0.1 mm to the south-east settles points on a border, whatever rounding did to them.
        var point = new Position(longitude + 1e-9, latitude - 0.7e-9);
        return _polygons.Any(rings => rings[0].Encloses(point) && !rings.Skip(1).Any(hole => hole.Encloses(point)));
    }

    private sealed class Outline(Position[] corners)
    {
        private readonly double _west = corners.Min(corner => corner.Longitude);
        private readonly double _east = corners.Max(corner => corner.Longitude);
        private readonly double _south = corners.Min(corner => corner.Latitude);
        private readonly double _north = corners.Max(corner => corner.Latitude);

        public Position[] Corners => corners;

        // The integral of sin(latitude) over longitude, once round.
        public double AreaKm2 =>
            Globe.MeanRadiusKm * Globe.MeanRadiusKm * Math.Abs(corners.Zip([.. corners[1..], corners[0]], (from, to) =>
        {
            double half = double.DegreesToRadians(to.Latitude - from.Latitude) / 2;
            return double.DegreesToRadians(to.Longitude - from.Longitude)
                * double.SinPi((from.Latitude + to.Latitude) / 360) * (half == 0 ? 1 : Math.Sin(half) / half);
        }).Sum());

        public bool Encloses(Position point)
        {
            double x = Globe.Wrap(point.Longitude, _west);
            double y = point.Latitude;
            if (x > _east || y < _south || y > _north)
            {
                return false;
            }

            bool inside = false;
            Position from = corners[^1];
            foreach (Position to in corners)
            {
                if (from.Latitude > y != to.Latitude > y)
                {
                    double along = (y - from.Latitude) / (to.Latitude - from.Latitude);
                    inside ^= x < from.Longitude + along * (to.Longitude - from.Longitude);
                }

                from = to;
            }

            return inside;
        }
    }
}
