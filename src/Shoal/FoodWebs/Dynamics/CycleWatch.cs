using System.Runtime.CompilerServices;
using Shoal.Numerics;
using Shoal.Numerics.Simd;

namespace Shoal.FoodWebs.Dynamics;

/// <summary>From <paramref name="StartYears"/> on, a run repeats itself, apart from groups that fade away.</summary>
/// <param name="StartYears">When the repetition was established.</param>
/// <param name="LengthYears">A whole number of its periods.</param>
/// <param name="Fading">For each state, the factor by which it falls over that length; 1 if it does not.</param>
internal sealed record Cycle(double StartYears, double LengthYears, double[] Fading);

/// <summary>
/// Notices when a run has settled into a limit cycle. It marks a state, and looks at where the run next crosses the
/// plane through that state (a Poincaré section) once enough years have passed to measure any drift.
/// </summary>
internal sealed class CycleWatch<T>(WebKernel<T> kernel, BdfSolver<T> solver, LaneArena arena, double tolerance)
    where T : unmanaged, ILanes<T>
{
    private const double ShortestYears = 10;
    private const double FewestStepsPerYear = 5;

    // The drift that may go unseen by the end of the run, as a share of total biomass, in units of the tolerance.
    private const double DriftPerTolerance = 10;

    private readonly LaneBuffer<T> _mark = arena.Take<T>(kernel.Size);
    private readonly LaneBuffer<T> _normal = arena.Take<T>(kernel.Size);
    private readonly LaneBuffer<T> _state = arena.Take<T>(kernel.Size);
    private double _markYears, _previousYears, _previousSide;
    private long _markSteps;

    /// <summary>Call it after every step. A cycle is returned only if it will hold until the given year.</summary>
    public Cycle? AfterStep(double lastYear)
    {
        double now = solver.Time, waited = now - _markYears, before = _previousYears, sideBefore = _previousSide;
        _previousYears = now;
        if (waited < ShortestYears)
        {
            return null;
        }

        // A run that takes long steps is cheap to finish, and is left to show any oscillation that may yet grow.
        if (_markYears == 0 || waited > 2 * ShortestYears
            || solver.Work.Steps - _markSteps < FewestStepsPerYear * waited)
        {
            Mark(before, now);
            return null;
        }

        _previousSide = SideAt(now);
        if (!(sideBefore < 0 && _previousSide >= 0))
        {
            return null;
        }

        double crossing = Roots.Find(SideAt, before, sideBefore, now, _previousSide, 1e-9 * (now - before));
        SideAt(crossing);
        if (!IsBackAtMark())
        {
            return null;
        }

        Cycle? cycle = Repetition(crossing, lastYear);
        Mark(before, now);
        return cycle;
    }

    private void Mark(double before, double now)
    {
        solver.SolveTo(before, _state);
        solver.SolveTo(now, _mark);
        (_markYears, _markSteps, _previousSide) = (now, solver.Work.Steps, 0);
        double floor = 0.01 * Total(_mark.Values);
        for (int i = 0; i < kernel.Size; i++)
        {
            double scale = Math.Abs(_mark.Values[i]) + floor;
            _normal.Values[i] = (_mark.Values[i] - _state.Values[i]) / (scale * scale);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SideAt(double years)
    {
        solver.SolveTo(years, _state);
        Span<T> state = _state.Blocks, mark = _mark.Blocks, normal = _normal.Blocks;
        T side = default;
        for (int b = 0; b < state.Length; b++)
        {
            side = T.MultiplyAdd(state[b] - mark[b], normal[b], side);
        }

        return T.Sum(side);
    }

    private bool IsBackAtMark()
    {
        double floor = 0.1 * Total(_mark.Values);
        for (int i = 0; i < kernel.Size; i++)
        {
            double marked = _mark.Values[i];
            if (!(Math.Abs(_state.Values[i] - marked) <= DriftPerTolerance * tolerance * (marked + floor)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Null if any group, however rare, is growing, or if its drift would add up to something by the end.
    /// </summary>
    private Cycle? Repetition(double crossing, double lastYear)
    {
        double length = crossing - _markYears, repeats = (lastYear - crossing) / length;
        double allowed = DriftPerTolerance * tolerance * Total(_state.Values);
        double[] fading = [.. kernel.States.Select(_ => 1.0)];
        foreach ((int first, int count) in kernel.Traces.Groups)
        {
            double biomass = Sum(_state.Values.Slice(first, count));
            double factor = biomass / Sum(_mark.Values.Slice(first, count));
            if (biomass <= allowed && factor is >= 0 and < 1)
            {
                fading.AsSpan(first, count).Fill(factor);
            }
            else if (biomass <= allowed || !(biomass * Math.Abs(Math.Pow(factor, repeats) - 1) <= allowed))
            {
                return null;
            }
        }

        return repeats > 1 ? new Cycle(crossing, length, fading) : null;
    }

    private double Total(ReadOnlySpan<double> state) => Sum(state[..(kernel.Size - ResourceSupply.Count)]);

    private static double Sum(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum;
    }
}
