using Shoal.FoodWebs.Habitats;
using static Shoal.FoodWebs.Design.Role;

namespace Shoal.FoodWebs.Design;

/// <summary>Who prefers whom in the five published configurations, beyond what size and habitat give.</summary>
internal static class PresetRules
{
    /// <summary>In the basic setups, large demersals feed in the open water only above this depth.</summary>
    public const double CoupledDepthM = 200;

    /// <summary>The fixed preferences of Petrik et al. (2019).</summary>
    public static PreferenceRule[] Basic(WaterColumn column)
    {
        static bool IsMediumPelagic(SizeClass c) => c.HuntsBySight && c.Stage == Stage.Medium;
        static bool IsLarva(SizeClass c) => !c.IsResource && c.Stage == Stage.Small;
        double coupling = column.DepthM < CoupledDepthM ? 0.75 : 0;
        PreferenceRule[] links =
        [
            new(IsLarva, prey => prey.Role == SmallZooplankton, 1),
            new(IsMediumPelagic, prey => prey.Role == SmallZooplankton, 0.25),
            new(IsMediumPelagic, prey => prey.Role == LargeZooplankton || IsLarva(prey), 1),
            new(c => c.Is(LargePelagic, Stage.Large), prey => prey.Is(SmallPelagic, Stage.Medium), 0.5),
            new(c => c.Is(LargePelagic, Stage.Large), prey => prey.Is(LargePelagic, Stage.Medium), 1),
            new(c => c.FeedsOnBottom, prey => prey.Role == Benthos, 1),
            new(IsLargeDemersal, IsMediumDemersal, 1),
            new(IsLargeDemersal, prey => prey.Is(SmallPelagic, Stage.Medium), 0.5 * coupling),
            new(IsLargeDemersal, prey => prey.Is(LargePelagic, Stage.Medium), coupling),
        ];
        return [.. links.Select(link => link with { Replaces = true })];
    }

    public static PreferenceRule[] Basic2(WaterColumn column)
    {
        PreferenceRule[] largeDemersals = column.DepthM < CoupledDepthM
            ?
            [
                new(IsLargeDemersal, prey => prey.Role == SmallPelagic, 0.375),
                new(IsLargeDemersal, prey => prey.Role == LargePelagic, 0.75),
            ]
            : [new(IsLargeDemersal, prey => !prey.IsBenthic && !prey.FeedsOnBottom, 0)];
        return
        [
            new(c => !c.FeedsOnBottom, prey => prey.IsBenthic, 0),
            new(c => c.HuntsBySight, IsMediumDemersal, 0),
            new(c => c.Role == LargePelagic, prey => prey.Role == SmallPelagic, 0.5),
            new(IsMediumDemersal, prey => !prey.IsBenthic && !IsMediumDemersal(prey), 0),
            .. largeDemersals,
        ];
    }

    public static PreferenceRule[] Vertical(WaterColumn column)
    {
        double byDay = column.VisualFactor ?? 1.5, inTheDark = 2 - byDay;
        return
        [
            new(c => c.HuntsBySight, _ => true, byDay) { Period = Period.Day },
            new(c => c.HuntsBySight, _ => true, inTheDark) { Period = Period.Night },
            TwilightHunting(inTheDark / byDay),
            .. HabitatEdits(),
            .. SquidEdits(column),
        ];
    }

    /// <summary>
    /// Light acts on only the first squid class by day, and not on resources by night. Both look accidental, but the
    /// published results depend on them.
    /// </summary>
    public static PreferenceRule[] Squid(WaterColumn column) =>
    [
        new(c => c.HuntsBySight, prey => prey.Role != Role.Squid || prey.Number == 1, 1.5) { Period = Period.Day },
        new(c => c.HuntsBySight, prey => !prey.IsResource, 0.5) { Period = Period.Night },
        TwilightHunting(1.0 / 3),
        .. HabitatEdits(),
        .. SquidEdits(column),
    ];

    private static bool IsMediumDemersal(SizeClass c) => c.Is(Demersal, Stage.Medium);

    private static bool IsLargeDemersal(SizeClass c) => c.Is(Demersal, Stage.Large);

    private static PreferenceRule TwilightHunting(double factor) =>
        new(c => c.Is(LargePelagic, Stage.Large), prey => prey.Role is Mesopelagic or MidwaterPredator, factor)
        { Period = Period.Day };

    private static PreferenceRule[] HabitatEdits() =>
    [
        new(c => !c.FeedsOnBottom, prey => prey.IsBenthic, 0),
        new(c => !c.FeedsOnBottom, IsMediumDemersal, 0.25),
        new(c => c.FeedsOnBottom, prey => prey.IsZooplankton, 0),
        new(c => c.IsLarge && c.Role is LargePelagic or MidwaterPredator or Demersal,
            prey => prey.Stage != Stage.Small && prey.Role is SmallPelagic or Mesopelagic, 0.5),
    ];

    private static PreferenceRule[] SquidEdits(WaterColumn column) =>
    [
        new(c => c.HuntsBySight, prey => prey.Role == Role.Squid, new WaterDepths(column).IsShelf ? 1 : 0.75),
        new(c => c.Role == Role.Squid, EscapesSquid, column.SquidPredation ?? Presets.SquidPredation),
    ];

    /// <summary>
    /// The masses are the class edges of the squid setup, so that the rule carries over to other grids.
    /// </summary>
    private static bool EscapesSquid(SizeClass prey) => prey switch
    {
        { Role: LargePelagic } or { Role: Demersal, MassG: < 0.5 } or { Role: SmallPelagic, MassG: > 11.2 } => true,
        _ => false,
    };
}
