using System.Runtime.CompilerServices;

namespace Shoal.Numerics.Simd;

/// <summary>
/// Exponentials that inline into a kernel and have no branches, for arguments between -700 and 700. The framework's
/// version is a call, and has no accurate exp(x) - 1.
/// </summary>
internal static class LaneMath
{
    private const double Log2OfE = 1.4426950408889634;
    private const double Ln2High = 0.693147180369123816490;
    private const double Ln2Low = 1.90821492927058770002e-10;

    // Adding 1.5·2^52 rounds to a whole number and leaves it in the lowest bits; 1023 is the exponent's bias.
    private const double RoundingShift = 6755399441055744.0 + 1023;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T shifted = T.MultiplyAdd(x, Log2OfE, RoundingShift);
        T powerOfTwo = T.ShiftIntoExponent(shifted);
        return T.MultiplyAdd(powerOfTwo, RemainderSeries(x, shifted), powerOfTwo);
    }

    /// <summary>exp(x) - 1, with full relative accuracy near 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ExpMinusOne<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T shifted = T.MultiplyAdd(x, Log2OfE, RoundingShift);
        T powerOfTwo = T.ShiftIntoExponent(shifted);
        return T.MultiplyAdd(powerOfTwo, RemainderSeries(x, shifted), powerOfTwo - 1);
    }

    /// <summary>exp(r) - 1 for r = x - n·ln 2: twelve Taylor terms, paired so that few wait for each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T RemainderSeries<T>(T x, T shifted)
        where T : unmanaged, ILanes<T>
    {
        T n = shifted - RoundingShift;
        T r = T.MultiplyAdd(n, -Ln2Low, T.MultiplyAdd(n, -Ln2High, x));
        T r2 = r * r;
        T r4 = r2 * r2;
        T low = T.MultiplyAdd(
            r2, T.MultiplyAdd(r, 1.0 / 24, 1.0 / 6), T.MultiplyAdd(r, 0.5, 1));
        T middle = T.MultiplyAdd(
            r2,
            T.MultiplyAdd(r, 1.0 / 40320, 1.0 / 5040),
            T.MultiplyAdd(r, 1.0 / 720, 1.0 / 120));
        T high = T.MultiplyAdd(
            r2,
            T.MultiplyAdd(r, 1.0 / 479001600, 1.0 / 39916800),
            T.MultiplyAdd(r, 1.0 / 3628800, 1.0 / 362880));
        return r * T.MultiplyAdd(r4, T.MultiplyAdd(r4, high, middle), low);
    }
}
