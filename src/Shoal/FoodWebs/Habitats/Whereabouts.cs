using System.Globalization;

namespace Shoal.FoodWebs.Habitats;

internal enum Layer
{
    Surface,

    /// <summary>Where migrators spend the day; on the shelf this is the surface.</summary>
    Migration,

    /// <summary>How far large demersals rise by day.</summary>
    DemersalDay,
    Bottom,
    FixedDepth,
}

/// <summary>The centre of a vertical distribution.</summary>
internal readonly record struct Place(Layer Layer, double DepthM = 0);

/// <summary>Where a class is by day or by night: half in each of two places, which may be the same.</summary>
internal readonly record struct Whereabouts(Place First, Place Second)
{
    public static Whereabouts At(Layer layer) => Between(layer, layer);

    public static Whereabouts Between(Layer first, Layer second) => new(new Place(first), new Place(second));

    /// <summary>
    /// Reads one place, or two joined by +: surface, migration, bottom or a depth in m. Null if it is neither.
    /// </summary>
    public static Whereabouts? Parse(string text)
    {
        string[] places = text.Split('+', 2, StringSplitOptions.TrimEntries);
        return (ParsePlace(places[0]), ParsePlace(places[^1])) is ({ } first, { } second) ? new(first, second) : null;
    }

    private static Place? ParsePlace(string text) => text.ToUpperInvariant() switch
    {
        "SURFACE" => new Place(Layer.Surface),
        "MIGRATION" => new Place(Layer.Migration),
        "BOTTOM" => new Place(Layer.Bottom),
        _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double depthM)
            && depthM is >= 0 and <= 11_000 => new Place(Layer.FixedDepth, depthM),
        _ => null,
    };
}
