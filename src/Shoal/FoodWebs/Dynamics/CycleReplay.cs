using System.Runtime.CompilerServices;
using Shoal.Numerics;
using Shoal.Numerics.Simd;

namespace Shoal.FoodWebs.Dynamics;

/// <summary>The yearly states of the rest of a run, taken from one more pass through its cycle.</summary>
internal sealed class CycleReplay<T>
    where T : unmanaged, ILanes<T>
{
    private readonly LaneBuffer<T>[] _years;
    private readonly int _firstYear;

    public CycleReplay(Cycle cycle, BdfSolver<T> solver, LaneArena arena, int firstYear, int lastYear)
    {
        (_firstYear, _years) = (firstYear, new LaneBuffer<T>[lastYear - firstYear + 1]);
        int Repeats(int year) => (int)Math.Floor((year - cycle.StartYears) / cycle.LengthYears);
        int[] years = [.. Enumerable.Range(firstYear, _years.Length)];
        double[] times = Array.ConvertAll(years, year => year - (Repeats(year) * cycle.LengthYears));
        Array.Sort(times, years);

        Dictionary<int, double[]> scales = [];
        foreach ((double time, int year) in times.Zip(years))
        {
            LaneBuffer<T> state = _years[year - firstYear] = arena.Take<T>(cycle.Fading.Length);
            solver.SolveTo(time, state);
            int repeats = Repeats(year);
            Scale(state.Values, scales.GetValueOrDefault(repeats)
                ?? (scales[repeats] = Array.ConvertAll(cycle.Fading, factor => Math.Pow(factor, repeats))));
        }

        // Whichever years were asked for, the solver ends in the same place.
        solver.SolveTo(cycle.StartYears + cycle.LengthYears, arena.Take<T>(cycle.Fading.Length));
    }

    public void CopyYear(int year, LaneBuffer<T> state) => _years[year - _firstYear].Values.CopyTo(state.Values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scale(Span<double> state, double[] factors)
    {
        for (int i = 0; i < factors.Length; i++)
        {
            state[i] *= factors[i];
        }
    }
}
