namespace Shoal.Cohorts;

/// <summary>What the user has fixed about a projection's mesh. The rest is chosen to suit the cohort.</summary>
internal sealed record MeshChoice(
    double? LowerG = null, double? UpperG = null, int? Cells = null, bool Truncates = false)
{
    public const int MaxCells = 20_000;

    private const int FewestAutomaticCells = 200, MostAutomaticCells = 4000;
    private const double CellsPerSd = 4, SdsCovered = 7;

    /// <summary>Whether a given number of cells brings the plain midpoint rule, as in published projections.</summary>
    public bool PlainMidpoints { get; init; }

    /// <summary>A mesh for a cohort that may take any of the paths.</summary>
    public Mesh For(StartingMasses start, IReadOnlyList<IReadOnlyList<GrowthStep>> paths, double widening = 0)
    {
        // A normal start puts a little probability below zero grams; keeping it keeps the moments exact.
        double lowest = double.PositiveInfinity, highest = double.NegativeInfinity;
        foreach (IReadOnlyList<GrowthStep> path in paths)
        {
            Cover(start.Moments, path, ref lowest, ref highest);
            foreach (double extreme in start.Extremes)
            {
                Cover(new MassMoments(extreme, 0), path, ref lowest, ref highest);
            }
        }

        double margin = (0.01 + widening) * (highest - lowest) + 1e-6 * Math.Abs(highest);
        double lower = LowerG ?? lowest - margin, upper = UpperG ?? highest + margin;
        if (!(upper > lower && double.IsFinite(upper - lower)))
        {
            throw new InputException(upper <= lower
                ? $"The mesh would run from {lower:G6} to {upper:G6} g; check its limits."
                : "The projected masses grow without bound; end the projection sooner.");
        }

        double needed = Math.Ceiling(CellsPerSd * (upper - lower) / FinestSdG(start, paths));
        int cells = Cells ?? (int)Math.Clamp(needed, FewestAutomaticCells, MostAutomaticCells);
        return new Mesh(lower, upper, cells) { Truncates = Truncates, Conserves = !PlainMidpoints || Cells is null };
    }

    /// <summary>The narrowest feature that the cells must resolve: the starting SD, or a whole step's SD.</summary>
    public static double FinestSdG(StartingMasses start, IReadOnlyList<IReadOnlyList<GrowthStep>> paths)
    {
        double finest = start.Moments.SdG > 0 ? start.Moments.SdG : double.PositiveInfinity;
        foreach (GrowthStep step in paths.SelectMany(path => path))
        {
            double sd = step.SdG(0.5 * (step.Fitted.SmallestG + step.Fitted.LargestG)) / step.Fraction;
            finest = sd > 0 ? Math.Min(finest, sd / Math.Max(1, step.Line.Slope)) : finest;
        }

        return finest;
    }

    private static void Cover(
        MassMoments moments, IReadOnlyList<GrowthStep> path, ref double lowest, ref double highest)
    {
        for (int index = 0; ; index++)
        {
            lowest = Math.Min(lowest, moments.MeanG - SdsCovered * moments.SdG);
            highest = Math.Max(highest, moments.MeanG + SdsCovered * moments.SdG);
            if (index == path.Count)
            {
                return;
            }

            GrowthStep step = path[index];
            moments = (step.Line with { Sigma = step.SdG(moments.MeanG), Power = 0 }).Advance(moments);
        }
    }
}
