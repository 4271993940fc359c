namespace Shoal.FoodWebs.Design;

/// <summary>The way of life of a resource or group, which sets its habitat and the rules that apply to it.</summary>
internal enum Role
{
    SmallZooplankton,
    LargeZooplankton,
    Benthos,
    Spare,
    SmallPelagic,
    Mesopelagic,
    LargePelagic,
    MidwaterPredator,
    Demersal,
    Squid,
}

internal enum Stage
{
    Small,
    Medium,
    Large,
}

/// <summary>One state of the model: a resource, or a size class of a group. Classes count from 1.</summary>
internal sealed record SizeClass(
    string GroupName, Role Role, int Number, Stage Stage, double LowerG, double MassG, double UpperG)
{
    /// <summary>Null for a resource.</summary>
    public GroupDesign? Group { get; init; }

    public string Name => IsResource ? GroupName : $"{GroupName}_{Number}";

    public bool IsResource => Role <= Role.Spare;

    public bool IsZooplankton => Role is Role.SmallZooplankton or Role.LargeZooplankton;

    public bool IsBenthic => Role is Role.Benthos or Role.Spare;

    public bool IsLarge => Stage == Stage.Large;

    /// <summary>Medium and large demersals; every other consumer feeds in the open water.</summary>
    public bool FeedsOnBottom => Role == Role.Demersal && Stage != Stage.Small;

    public bool HuntsBySight => Role is Role.SmallPelagic or Role.LargePelagic;

    public bool Is(Role role, Stage stage) => Role == role && Stage == stage;

    /// <summary>The four resources. The last is always 0; it keeps indices equal to those of the R package.</summary>
    public static SizeClass[] Resources(double benthosMassG) =>
    [
        new("smallZoo", Role.SmallZooplankton, 1, Stage.Small, 2e-6, 2e-6 * Math.Sqrt(500), 0.001),
        new("largeZoo", Role.LargeZooplankton, 1, Stage.Small, 0.001, 0.001 * Math.Sqrt(500), 0.5),
        new("benthos", Role.Benthos, 1, Stage.Small, 5e-4, benthosMassG, 125),
        new("spare", Role.Spare, 1, Stage.Small, 0.25, 0.25 * Math.Sqrt(500), 125),
    ];
}
