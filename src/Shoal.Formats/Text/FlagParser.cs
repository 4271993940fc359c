namespace Shoal.Formats.Text;

/// <summary>Reads yes and no as R, Excel and people write them.</summary>
internal static class FlagParser
{
    public static bool? Parse(ReadOnlySpan<char> text) => text.Trim().ToString().ToUpperInvariant() switch
    {
        "TRUE" or "T" or "YES" or "Y" or "ON" or "1" or "1.0" => true,
        "FALSE" or "F" or "NO" or "N" or "OFF" or "0" or "0.0" => false,
        _ => null,
    };
}
