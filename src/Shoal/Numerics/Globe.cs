namespace Shoal.Numerics;

/// <summary>The Earth as a sphere, with positions in degrees.</summary>
internal static class Globe
{
    public const double MeanRadiusKm = 6371;

    /// <summary>The same meridian, from <paramref name="west"/> up to 360 degrees east of it.</summary>
    public static double Wrap(double longitude, double west) =>
        longitude - (360 * Math.Floor((longitude - west) / 360));
}
