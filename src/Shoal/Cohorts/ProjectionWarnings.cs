namespace Shoal.Cohorts;

/// <summary>The reasons not to take a projection at face value.</summary>
internal static class ProjectionWarnings
{
    /// <summary>What the mesh has done to the result.</summary>
    public static List<string> OfMesh(
        string name, CohortProjection projection, IReadOnlyList<GrowthStep> steps, IReadOnlyList<CohortState> states)
    {
        var warnings = new List<string>();
        Mesh mesh = states[0].Mesh;
        if (states[^1].Ledger.Evicted / projection.FishCount is > 1e-4 and var evicted)
        {
            warnings.Add($"{name}: {100 * evicted:G3}% of the fish grow off the mesh ({mesh.Lower:G4} to "
                + $"{mesh.Upper:G4} g) and are {(mesh.Truncates ? "put back by truncation" : "lost")}, which biases "
                + "the projection. Widen the mesh.");
        }

        double finest = MeshChoice.FinestSdG(projection.Start, [steps]);
        if (mesh.Width > (mesh.Conserves ? 1 : 0.5) * finest)
        {
            warnings.Add($"{name}: the mesh's cells are {mesh.Width:G3} g wide, too coarse for a spread of "
                + $"{finest:G3} g. Give it more cells (mesh.cells).");
        }

        foreach (CohortState state in states)
        {
            if (1 - state.ShareAtOrAbove(0) is > 0.01 and var negative)
            {
                warnings.Add($"{name}: on day {state.Day:G6} the normal model puts {100 * negative:F1}% of the fish "
                    + "below 0 g, so it describes the smallest fish badly.");
                break;
            }
        }

        return warnings;
    }

    /// <summary>
    /// The step in which the most fish lie outside the fitted masses, if that is more than a sample's tails.
    /// </summary>
    public static string? OfExtrapolation(
        string name, IReadOnlyList<IReadOnlyList<GrowthStep>> stepsOfStates, IReadOnlyList<CohortState> states)
    {
        IReadOnlyList<GrowthStep> steps = stepsOfStates[0];
        (GrowthStep Step, double Share)[] beyond =
        [
            .. steps.Select(
                step => (Step: step, Share: states.First(state => state.Day == step.DayTo).ExtrapolatedShare))
                .Where(entry => entry.Share > entry.Step.Fitted.ToleratedShareOutside),
        ];
        if (beyond.Length == 0)
        {
            return null;
        }

        (GrowthStep worst, double share) = beyond.MaxBy(entry => entry.Share);
        bool oneRange = stepsOfStates.All(other => other[0].Fitted == steps[0].Fitted);
        string range = oneRange ? $"{worst.Fitted.SmallestG:G4} to {worst.Fitted.LargestG:G4} g" : "masses";
        return $"{name}: the projection extrapolates beyond the fitted masses in {beyond.Length} of {steps.Count} "
            + $"steps. On day {worst.DayFrom:G6}, {100 * share:F0}% of the fish lie outside the "
            + $"{range} that the step was fitted to.";
    }
}
