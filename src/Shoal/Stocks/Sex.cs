namespace Shoal.Stocks;

/// <summary>Which fish an age class holds.</summary>
internal enum Sex
{
    /// <summary>Females and males together, one to one.</summary>
    Pooled,
    Female,
    Male,
}

internal static class SexNames
{
    public static string Of(Sex sex) => sex switch
    {
        Sex.Female => "female",
        Sex.Male => "male",
        _ => "pooled",
    };

    public static Sex? Parse(string name) => name.Trim().ToUpperInvariant() switch
    {
        "F" or "FEMALE" => Sex.Female,
        "M" or "MALE" => Sex.Male,
        "POOLED" or "BOTH" => Sex.Pooled,
        _ => null,
    };
}
