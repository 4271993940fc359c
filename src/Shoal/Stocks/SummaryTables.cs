using Shoal.Results;

namespace Shoal.Stocks;

/// <summary>The tables with a row or a few for each stock.</summary>
internal static class SummaryTables
{
    /// <summary>The mean year of each stock by each budget, side by side.</summary>
    public static ResultTable Budgets(ConsumptionResults results) =>
        ResultTable.Of<StockGroup>("budgets", [.. results.Groups])
        .Text("stock", g => g.Name)
        .Text("budget", g => g.Budget.Name)
        .Number("warming_c", g => g.Budget.WarmingC)
        .Whole("from_year", g => g.Mean.FirstYear)
        .Whole("to_year", g => g.Mean.LastYear)
        .Number("biomass_t", g => g.Mean.BiomassT)
        .Number("q_min_t", g => g.Mean.PreyT.Min)
        .Number("q_average_t", g => g.Mean.PreyT.Average)
        .Number("q_max_t", g => g.Mean.PreyT.Max)
        .Number("q_midrange_t", g => g.Mean.PreyT.Midrange)
        .Number("qb_average", g => g.Mean.PreyPerBiomass.Average)
        .Number("energy_average_gj", g => g.Mean.EnergyGJ.Average)
        .Number("unserved_biomass_t", g => g.Mean.UnservedBiomassT);

    public static ResultTable Sensitivity(IReadOnlyList<StockEstimate> estimates)
    {
        List<Effect> rows =
            [.. estimates.SelectMany(one => one.Sensitivity.Select(effect => new Effect(one.Stock, effect)))];
        return ResultTable.Of("sensitivity", rows)
            .Text("stock", r => r.Stock)
            .Text("parameter", r => r.Of.Parameter)
            .Text("meaning", r => r.Of.Meaning)
            .Number("from_value", r => r.Of.Low)
            .Number("to_value", r => r.Of.High)
            .Number("q_from_t", r => r.Of.PreyAtLowT)
            .Number("q_to_t", r => r.Of.PreyAtHighT);
    }

    public static ResultTable Ecopath(IReadOnlyList<EcopathGroup> groups) => ResultTable.Of("ecopath", groups)
        .Text("stock", g => g.Estimate.Stock)
        .Whole("from_year", g => g.Mean.FirstYear)
        .Whole("to_year", g => g.Mean.LastYear)
        .Number("biomass_t", g => g.Mean.BiomassT)
        .Number("pb", g => g.Mean.ProductionPerBiomass)
        .Number("qb_average", g => g.Mean.PreyPerBiomass.Average)
        .Number("pq", g => g.Mean.ProductionT / g.Mean.PreyT.Average)
        .Number("unassimilated", g => g.Estimate.UnassimilatedShare)
        .Number("biomass_t_km2", g => g.Mean.BiomassT / g.AreaKm2)
        .Text("species", g => g.Estimate.Species)
        .Text("budget", g => g.Estimate.Budget.Name)
        .Number("warming_c", g => g.Estimate.Budget.WarmingC)
        .Text("pb_source", g => g.Estimate.MortalitySource)
        .Text("note", g => g.Note);

    /// <summary>The same under the names of Rpath's model table, where type 0 is a consumer.</summary>
    public static ResultTable Rpath(IReadOnlyList<EcopathGroup> groups) => ResultTable.Of("rpath", groups)
        .Text("Group", g => g.Estimate.Stock)
        .Whole("Type", _ => 0)
        .Number("Biomass", g => g.Mean.BiomassT / g.AreaKm2)
        .Number("PB", g => g.Mean.ProductionPerBiomass)
        .Number("QB", g => g.Mean.PreyPerBiomass.Average)
        .Number("Unassim", g => g.Estimate.UnassimilatedShare);

    private sealed record Effect(string Stock, KirbySensitivity Of);
}

/// <summary>A stock as a group of an Ecopath model.</summary>
/// <param name="Estimate">The stock and budget.</param>
/// <param name="Mean">The years that the model stands for.</param>
/// <param name="AreaKm2">The model's area; NaN if it is not given.</param>
internal sealed record EcopathGroup(StockEstimate Estimate, MeanYear Mean, double AreaKm2)
{
    public string? Note => (double.IsNaN(AreaKm2), double.IsNaN(Estimate.UnassimilatedShare)) switch
    {
        (true, true) => "no area is given; the unassimilated share is not constant",
        (true, false) => "no area is given",
        (false, true) => "the unassimilated share is not constant",
        _ => null,
    };
}
