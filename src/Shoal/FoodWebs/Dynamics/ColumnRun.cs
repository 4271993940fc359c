using Shoal.Numerics.Simd;

namespace Shoal.FoodWebs.Dynamics;

/// <summary>A finished run of one column: its result, and the states that analyses and later runs start from.</summary>
internal sealed record ColumnRun(ColumnResult Result, double[] MeanState, double[] FinalState)
{
    // Most columns lose a group or two, and following their decay closely would take most of the steps.
    private const double TraceBiomassPerTolerance = 1e-4;

    /// <summary>
    /// If asked for, the biomass of each resource and then each group in each year from 0, or each forcing step.
    /// </summary>
    public IReadOnlyList<double[]> Series { get; init; } = [];

    public SolverWork Work { get; init; }

    /// <summary>Runs under constant forcing. Means are those of the yearly states from from_year to the end.</summary>
    /// <param name="web">The column's food web.</param>
    /// <param name="start">The state in year 0.</param>
    /// <param name="keepSeries">Whether to keep <see cref="Series"/>; it does not change the result.</param>
    public static ColumnRun Of(FoodWeb web, double[] start, bool keepSeries = false)
    {
        double traceBiomass = web.Resources.IsLogistic ? 0 : TraceBiomassPerTolerance * web.Column.Tolerance!.Value;
        return Attempt(web, start, keepSeries, traceBiomass) ?? Attempt(web, start, keepSeries, 0)!;
    }

    /// <summary>
    /// Null if a group that was followed roughly came back, so that its error could reach the result.
    /// </summary>
    private static ColumnRun? Attempt(FoodWeb web, double[] start, bool keepSeries, double traceBiomass)
    {
        List<double[]> kept = [];
        int years = (int)web.Column.Years!, fromYear = (int)web.Column.FromYear!;
        var means = new WindowMeans(web);
        using var integrator = WebIntegrator.Start(web, start, traceBiomass);
        for (int year = keepSeries ? 0 : fromYear; year <= years; year++)
        {
            integrator.AdvanceToYear(year, years);
            if (integrator.TraceHasReturned)
            {
                return null;
            }

            if (keepSeries)
            {
                kept.Add(web.Totals(integrator.Biomass));
            }

            if (year >= fromYear)
            {
                means.Add(web, integrator, 1);
                means.AddYearEnd(integrator.Biomass);
            }
        }

        return new ColumnRun(means.Result(web), means.MeanState(), integrator.Biomass)
        { Series = kept, Work = integrator.Work };
    }
}
