using System.Runtime.CompilerServices;
using Shoal.Statistics;

namespace Shoal.Cohorts;

/// <summary>The integral projection: carries a cohort's whole size distribution through a series of steps.</summary>
/// <param name="Start">The first distribution.</param>
/// <param name="FishCount">The number of fish stocked.</param>
/// <param name="Husbandry">Mortality, harvests and competition.</param>
/// <param name="EveryDays">If given, the cohort is also reported at this interval between the steps' ends.</param>
internal sealed record CohortProjection(
    StartingMasses Start, double FishCount, Husbandry Husbandry, double? EveryDays = null)
{
    /// <summary>Days typed by a user match those of a fit, which may be means, when this close.</summary>
    public const double SameDay = 0.01;

    /// <summary>An automatic mesh is widened until it evicts less than this share.</summary>
    private const double NegligibleEviction = 1e-9;

    /// <summary>The mesh of the user's choice, as wide as the paths need where that is left open.</summary>
    public Mesh ChooseMesh(MeshChoice choice, IReadOnlyList<IReadOnlyList<GrowthStep>> paths)
    {
        // The moments foresee the range unless competition shifts it, or the spread changes with mass.
        Mesh mesh = choice.For(Start, paths);
        bool foreseen = Husbandry.Competition is null && paths.All(path => path.All(step => step.Line.Power == 0));
        CohortProjection trial = this with { EveryDays = null };
        for (double widening = 0.25; !foreseen && widening <= 4; widening *= 2)
        {
            if (paths.All(path => trial.Run(mesh, path)[^1].Ledger.Evicted < NegligibleEviction * FishCount))
            {
                break;
            }

            mesh = choice.For(Start, paths, widening);
        }

        return mesh;
    }

    /// <summary>The cohort at the start and after each step, with any days between.</summary>
    public List<CohortState> Run(Mesh mesh, IReadOnlyList<GrowthStep> steps)
    {
        double[] fish = new double[mesh.Cells];
        double evicted = FishCount * Start.LayOn(mesh, fish);
        Dense.Scale(fish, FishCount);
        var cohort = new CohortState(steps[0].DayFrom, mesh, fish, new CohortLedger(0, evicted, FishLot.None, 0));
        var states = new List<CohortState>();
        foreach (GrowthStep step in steps)
        {
            cohort = CountAndHarvest(cohort, states);
            foreach (double day in DaysWithin(step, steps[0].DayFrom))
            {
                states.Add(Advance(cohort, step.Until(day)));
            }

            cohort = Advance(cohort, step);
            if (Husbandry.Competition is not null && cohort.MeanG <= 0)
            {
                throw new InputException(
                    $"Competition leaves the fish no mass by day {cohort.Day:G6}. competition.c is the grams that "
                    + $"each of the {FishCount:G6} fish costs another in an interval, so it must be far smaller.");
            }
        }

        CountAndHarvest(cohort, states);
        return states;
    }

    private List<double> DaysWithin(GrowthStep step, double firstDay)
    {
        var days = new List<double>();
        if (EveryDays is { } every)
        {
            double count = Math.Ceiling((step.DayFrom + SameDay - firstDay) / every);
            for (; firstDay + count * every < step.DayTo - SameDay; count++)
            {
                days.Add(firstDay + count * every);
            }
        }

        return days;
    }

    /// <summary>Records the cohort with what is taken from it, and returns what is left.</summary>
    private CohortState CountAndHarvest(CohortState cohort, List<CohortState> states)
    {
        double[] left = [.. cohort.Fish];
        foreach (Harvest harvest in Husbandry.Harvests.Where(harvest => Math.Abs(harvest.Day - cohort.Day) < SameDay))
        {
            for (int cell = 0; cell < left.Length; cell++)
            {
                left[cell] *= 1 - harvest.ShareTaken(cohort.Mesh, cell);
            }
        }

        var after = new CohortState(cohort.Day, cohort.Mesh, left, cohort.Ledger);
        var taken = new FishLot(cohort.Count - after.Count, cohort.BiomassKg - after.BiomassKg);
        states.Add(new CohortState(cohort.Day, cohort.Mesh, cohort.Fish, cohort.Ledger with { Harvested = taken }));
        return after;
    }

    /// <summary>p' = K (s p).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CohortState Advance(CohortState cohort, GrowthStep step)
    {
        Mesh mesh = cohort.Mesh;
        double[] next = new double[mesh.Cells], scratch = new double[mesh.Cells];
        double lost = cohort.Ledger.Lost, evicted = cohort.Ledger.Evicted;
        double spared = Math.Exp(-Husbandry.MortalityPerDay * (step.DayTo - step.DayFrom));
        Func<double, double>? crowding = Husbandry.Competition?.LostGrowthG(cohort);
        for (int cell = 0; cell < next.Length; cell++)
        {
            if (cohort.Fish[cell] > 1e-20 * cohort.Count)
            {
                double massG = mesh.Midpoint(cell), survivors = cohort.Fish[cell] * spared * step.Survival(massG);
                double meanG = step.Line.MeanG(massG) - (crowding is null ? 0 : step.Fraction * crowding(massG));
                lost += cohort.Fish[cell] - survivors;
                evicted += survivors * mesh.AddNormal(next, survivors, meanG, step.SdG(massG), scratch);
            }
        }

        double fitted = cohort.Between(step.Fitted.SmallestG, step.Fitted.LargestG).Count;
        double outside = cohort.Count > 0 ? Math.Max(0, 1 - fitted / cohort.Count) : 0;
        return new CohortState(step.DayTo, mesh, next, new CohortLedger(lost, evicted, FishLot.None, outside));
    }
}
