namespace Shoal.Formats.Text;

/// <summary>Limits on input, far above real use. The manual's page on formats lists them.</summary>
internal static class InputLimits
{
    /// <summary>Compressed data may always expand to this size.</summary>
    public const long FreeExpansionBytes = 64L << 20;

    /// <summary>Beyond the free size, how many times its own size compressed data may become.</summary>
    public const int ExpansionRatio = 200;

    /// <summary>A text that is read whole, not streamed.</summary>
    public const int WholeTextChars = 256 << 20;

    public const int SettingsChars = 4 << 20;

    public const int LineChars = 8 << 20;

    public const int Nesting = 32;

    /// <summary>How far down a table its header may be.</summary>
    public const int LinesAboveHeader = 1000;

    public static long ExpandedBytes(long compressedBytes) =>
        Math.Max(FreeExpansionBytes, compressedBytes * ExpansionRatio);

    public static InputException ExpandsTooFar(string path) => new(
        $"{path}: it expands to more than {ExpansionRatio} times its size, which is past Shoal's limit. " +
        "If it is real data, unpack it or save it as plain text first.");
}
