namespace Shoal.FoodWebs.Design;

/// <summary>The groups of the five published configurations. Every column given here has been resolved.</summary>
internal static class Presets
{
    public const double SquidPredation = 0.6;
    public const double SquidPreyRatio = 50;
    public const double SquidGrowth = 23.3421;
    public const double SquidMaxMassG = 3500;

    private const double SmallFishG = 250;
    private const double LargeFishG = 125_000;

    public static WebDesign For(WaterColumn column) => column.Setup switch
    {
        FoodWebSetup.Squid => WithSquid(column),
        FoodWebSetup.Basic => new WebDesign(
            BasicGroups(3, Maturity.LastClass, column), SizeKernel.None, PresetRules.Basic(column)),
        FoodWebSetup.Basic2 => new WebDesign(
            BasicGroups((int)column.Stages!, Maturity.Smooth, column), SizeKernel.Gaussian, PresetRules.Basic2(column))
        { BenthosMassG = 0.05 },
        FoodWebSetup.Vertical => Vertical(6, Maturity.LastTwoClasses, SizeKernel.Integrated, column),
        _ => Vertical((int)column.Stages!, Maturity.Smooth, SizeKernel.Gaussian, column) with { BenthosMassG = 0.05 },
    };

    /// <summary>
    /// Squid as a vertical setup has them: as many classes as small fish, which span a similar range.
    /// </summary>
    public static GroupDesign Squid(WaterColumn column) =>
        new("squid", Role.Squid, column.Stages is { } stages ? SmallFishClasses((int)stages) : 6,
            column.SquidMaxMassG ?? SquidMaxMassG)
        {
            MinMassG = 0.01,
            PreyRatio = column.SquidPreyRatio ?? SquidPreyRatio,

            // Growth is A = assimilation · (feeding level - critical feeding level) · h.
            IntakeCoefficient = (column.SquidGrowth ?? SquidGrowth) / (0.7 * 0.4),
            Maturity = Maturity.Terminal,
        };

    private static WebDesign WithSquid(WaterColumn column)
    {
        GroupDesign[] fish =
        [
            new("smallPel", Role.SmallPelagic, 4, SmallFishG),
            new("mesoPel", Role.Mesopelagic, 4, SmallFishG),
            new("largePel", Role.LargePelagic, 6, LargeFishG),
            new("demersals", Role.Demersal, 6, LargeFishG),
        ];
        GroupDesign[] groups =
            [.. fish.Select(group => group with { Maturity = Maturity.Allometric, MaturityShare = 0.28 }),
                Squid(column)];
        return StagedByNumber(new WebDesign(groups, SizeKernel.Integrated, PresetRules.Squid(column)), fish[^1], 4, 6);
    }

    private static GroupDesign[] BasicGroups(int stages, Maturity maturity, WaterColumn column) =>
    [
        .. Fish(stages, maturity, column)
            .Where(group => group.Role is not (Role.Mesopelagic or Role.MidwaterPredator))
            .Select(group => group with { StartBiomass = 1e-5 }),
    ];

    private static WebDesign Vertical(int stages, Maturity maturity, SizeKernel kernel, WaterColumn column)
    {
        GroupDesign[] fish = Fish(stages, maturity, column);
        GroupDesign demersals = fish[^1];
        int NearestEdge(double massG) =>
            Enumerable.Range(1, stages).MinBy(number => Math.Abs(demersals.EdgeG(number - 1) - massG));
        WebDesign design = StagedByNumber(
            new WebDesign(fish, kernel, PresetRules.Vertical(column)), demersals, NearestEdge(0.5), NearestEdge(250));
        (double mediumG, double largeG) = design.StageMasses;
        return column.WithSquid is null
            ? design
            : design with
            { Groups = [.. design.Groups, Squid(column) with { MediumFromG = mediumG, LargeFromG = largeG }] };
    }

    private static GroupDesign[] Fish(int stages, Maturity maturity, WaterColumn column)
    {
        GroupDesign Group(string name, Role role, int classes, double maxMassG) =>
            new(name, role, classes, maxMassG) { Maturity = maturity, MaturityShare = column.MaturityShare ?? 0.25 };
        return
        [
            Group("smallPel", Role.SmallPelagic, SmallFishClasses(stages), SmallFishG),
            Group("mesoPel", Role.Mesopelagic, SmallFishClasses(stages), SmallFishG),
            Group("largePel", Role.LargePelagic, stages, LargeFishG),
            Group("midwPred", Role.MidwaterPredator, stages, LargeFishG),
            Group("demersals", Role.Demersal, stages, LargeFishG),
        ];
    }

    private static int SmallFishClasses(int stages) => (int)Math.Round(0.66 * stages);

    /// <summary>
    /// In the vertical setups the same two class numbers start the medium and large stages of every group.
    /// </summary>
    private static WebDesign StagedByNumber(WebDesign design, GroupDesign demersals, int firstMedium, int firstLarge) =>
        design with
        {
            StageMasses = (demersals.EdgeG(firstMedium - 1), demersals.EdgeG(firstLarge - 1)),
            Groups =
            [
                .. design.Groups.Select(group =>
                    group with
                    { MediumFromG = group.EdgeG(firstMedium - 1), LargeFromG = group.EdgeG(firstLarge - 1) }),
            ],
        };
}
