namespace Shoal.Deb.Calibration;

/// <summary>
/// Table 4 of Hasegawa et al. (2024): yellowfin data and the paper's own predictions. The paper prints the hatch length
/// ten times too large, and its weights at hatch and first feeding are dry weights.
/// </summary>
internal static class YellowfinTable4
{
    /// <summary>The paper gives no formula for egg diameter, so that row has no data set.</summary>
    public static IReadOnlyList<Row> Rows { get; } =
    [
        new("egg_diameter", "mm", 0.97, 0.924, null, LifeEvent.Egg),
        new("egg_dry_weight", "ug", 42.8, 39.83, Measured.DryWeight, LifeEvent.Egg),
        new("hatch_length", "mm", 2.51, 2.477, Measured.Length, LifeEvent.Hatch),
        new("hatch_dry_weight", "ug", 30.1, 33.28, Measured.DryWeight, LifeEvent.Hatch),
        new("birth_length", "mm", 3.32, 3.366, Measured.Length, LifeEvent.Birth),
        new("birth_dry_weight", "ug", 21.7, 23.16, Measured.DryWeight, LifeEvent.Birth),
        new("puberty_length", "cm", 65, 66.17, Measured.Length, LifeEvent.Puberty),
        new("ultimate_length", "cm", 179.2, 183.9, Measured.Length, LifeEvent.Ultimate),
        new("ultimate_weight", "kg", 169.3, 156.8, Measured.WetWeight, LifeEvent.Ultimate),
    ];

    /// <summary>The table holds sizes and no rates, so only parameters that set sizes are estimated.</summary>
    public static IReadOnlyList<string> Free { get; } = ["p_Am", "E_Hh", "E_Hb", "E_Hp", "del_M1", "del_M2"];

    public static IReadOnlyList<DataSet> Data => [.. Rows.Select(row => row.ToDataSet()).OfType<DataSet>()];

    internal sealed record Row(
        string Quantity, string Unit, double Data, double PaperModel, Measured? Measure, LifeEvent Event)
    {
        public DataSet? ToDataSet() => Measure is { } measure
            ? new DataSet(Quantity, new DataKind(Against.Nothing, measure, Event), [Data])
            {
                YUnit = DataUnit.For(measure).First(unit => unit.Name == Unit),
            }
            : null;

        /// <summary>At the species' own food level; NaN if there is no formula or the event is not reached.</summary>
        public double PredictedFor(DebSpecies species) =>
            ToDataSet() is { } set ? new Predictor(new Trial(species.CopyValues(), [])).Predict(set)[0] : double.NaN;
    }
}
