using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Shoal.FoodWebs;
using Shoal.FoodWebs.Dynamics;
using Shoal.Numerics;
using Shoal.Numerics.Simd;

namespace Shoal.Benchmarks.FoodWebs;

/// <summary>How near the food web's derivative comes to the rate at which one core can multiply and add.</summary>
internal static class KernelPeak
{
    private const int Chains = 12;

    // Counted in the kernel's source: feeding 6, growth 9, maturation 8 and its exponential 33, recruitment 2.
    private const int OperationsPerClass = 58;

    public static void Report(Bench bench)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Report<WideLanes>(bench);
        }
        else
        {
            Report<PortableLanes>(bench);
        }
    }

    private static void Report<T>(Bench bench)
        where T : unmanaged, ILanes<T>
    {
        const int Rounds = 20_000_000, Calls = 300_000;
        double peak = 2.0 * Chains * T.Count * Rounds / Bench.WarmCpuSeconds(() => MultiplyAndAdd<T>(Rounds));

        var web = new FoodWeb(new WaterColumn(FoodWebSetup.Vertical2));
        double[] settled = ColumnRun.Of(web, web.ColdStart()).FinalState;
        using var arena = LaneArena.Rent();
        var kernel = new WebKernel<T>(web, settled, arena);
        LaneBuffer<T> state = arena.Take<T>(kernel.Size), change = arena.Take<T>(kernel.Size);
        Array.ConvertAll(kernel.States, i => settled[i]).CopyTo(state.Values);
        double seconds = Bench.WarmCpuSeconds(() =>
        {
            for (int call = 0; call < Calls; call++)
            {
                kernel.Derivative(state, change);
            }
        }) / Calls;

        int consumers = kernel.Size - ResourceSupply.Count;
        double rate = consumers * ((2 * 2 * kernel.Size) + OperationsPerClass) / seconds;
        bench.Report(
            $"One derivative of {kernel.Size} states, {T.Count} lanes",
            $"{seconds * 1e9:F0} ns, {rate / 1e9:F1} GFLOP/s without padding, {100 * rate / peak:F0} % of the "
            + $"{peak / 1e9:F0} GFLOP/s that a loop of multiply-adds in registers reaches");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double MultiplyAndAdd<T>(int rounds)
        where T : unmanaged, ILanes<T>
    {
        T x = 1.0 / rounds, a = 1, b = 2, c = 3, d = 4, e = 5, f = 6, g = 7, h = 8, i = 9, j = 10, k = 11, l = 12;
        for (int round = 0; round < rounds; round++)
        {
            a = T.MultiplyAdd(a, x, x);
            b = T.MultiplyAdd(b, x, x);
            c = T.MultiplyAdd(c, x, x);
            d = T.MultiplyAdd(d, x, x);
            e = T.MultiplyAdd(e, x, x);
            f = T.MultiplyAdd(f, x, x);
            g = T.MultiplyAdd(g, x, x);
            h = T.MultiplyAdd(h, x, x);
            i = T.MultiplyAdd(i, x, x);
            j = T.MultiplyAdd(j, x, x);
            k = T.MultiplyAdd(k, x, x);
            l = T.MultiplyAdd(l, x, x);
        }

        return T.Sum(a + b + c + d + e + f + g + h + i + j + k + l);
    }
}
