using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Shoal.Numerics.Simd;

/// <summary>Doubles from a <see cref="LaneArena"/>, to be seen one by one or as whole registers ("blocks").</summary>
internal readonly struct LaneBuffer<T>(double[] memory, int start, int blockCount)
    where T : unmanaged, ILanes<T>
{
    public int BlockCount => blockCount;

    public Span<double> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref First, blockCount * T.Count);
    }

    public Span<T> Blocks
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<double, T>(ref First), blockCount);
    }

    private ref double First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(memory), start);
    }

    public static int BlocksFor(int length) => (length + T.Count - 1) / T.Count;
}
