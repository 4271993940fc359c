using System.Runtime.InteropServices;

namespace Shoal.Numerics;

internal static class LaneValues
{
    /// <summary>The lanes of a SIMD value, one by one.</summary>
    public static ReadOnlySpan<double> Of<T>(ref readonly T lanes)
        where T : unmanaged, ILanes<T> => MemoryMarshal.Cast<T, double>(new ReadOnlySpan<T>(in lanes));
}
