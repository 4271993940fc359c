namespace Shoal.FoodWebs;

/// <summary>The names that users type for the setups, which are those of the FEISTY R package.</summary>
internal static class SetupNames
{
    public static IReadOnlyList<string> All { get; } =
        ["squid", "setupBasic", "setupBasic2", "setupVertical", "setupVertical2"];

    public static string Name(this FoodWebSetup setup) => All[(int)setup];

    public static bool ResolvesDepth(this FoodWebSetup setup) =>
        setup is not (FoodWebSetup.Basic or FoodWebSetup.Basic2);

    /// <summary>Accepts any letter case, with or without the prefix "setup".</summary>
    public static FoodWebSetup? Find(string name)
    {
        foreach (FoodWebSetup setup in Enum.GetValues<FoodWebSetup>())
        {
            if (name.Equals(setup.Name(), StringComparison.OrdinalIgnoreCase)
                || name.Equals(setup.ToString(), StringComparison.OrdinalIgnoreCase))
            {
                return setup;
            }
        }

        return null;
    }

    public static FoodWebSetup Parse(string name) =>
        Find(name.Trim()) ?? throw new InputException($"'{name}' is not a setup; expected {string.Join(", ", All)}.");
}
