namespace Shoal.Deb;

/// <summary>The names of the models in files and messages.</summary>
internal static class DebModelNames
{
    public const string Choices = "std, abj or yellowfin";

    public static string Label(this DebModel model) => model switch
    {
        DebModel.Std => "std",
        DebModel.Abj => "abj",
        _ => "yellowfin",
    };

    public static DebModel? Parse(string name) => name.Trim().ToLowerInvariant() switch
    {
        "std" => DebModel.Std,
        "abj" => DebModel.Abj,
        "yellowfin" or "tuna" => DebModel.Yellowfin,
        _ => null,
    };
}
