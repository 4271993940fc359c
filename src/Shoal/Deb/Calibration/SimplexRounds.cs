using Shoal.Numerics;

namespace Shoal.Deb.Calibration;

/// <summary>
/// Nelder-Mead as DEBtool runs it: on the parameters themselves, each round from the last one's result.
/// </summary>
internal static class SimplexRounds
{
    private const double Tolerance = 1e-4;

    /// <summary>
    /// Every round. The last has converged if its simplex closed and the restart gained next to nothing.
    /// </summary>
    public static List<Estimate> Run(
        Objective objective, Trial start, IReadOnlyList<string> free, int rounds, int steps)
    {
        Trial At(double[] point)
        {
            Trial trial = start.Copy();
            for (int i = 0; i < point.Length; i++)
            {
                trial[free[i]] = point[i];
            }

            return trial;
        }

        var results = new List<Estimate>();
        double[] point = [.. free.Select(name => start[name])];
        double loss = objective.LossOf(start);
        while (results.Count < rounds && results is not [.., { Converged: true }])
        {
            // DEBtool counts making the first simplex as a step.
            Minimum round = NelderMead.Minimise(
                trial => objective.LossOf(At(trial)), point, steps - 1, Tolerance, Tolerance);
            bool converged = round.Converged && loss - round.Value <= Tolerance;
            (point, loss) = (round.Point, round.Value);
            results.Add(new Estimate(At(point), loss, converged, round.Evaluations));
        }

        return results;
    }
}
