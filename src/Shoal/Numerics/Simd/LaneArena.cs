using System.Runtime.InteropServices;

namespace Shoal.Numerics.Simd;

/// <summary>
/// Hands out zeroed buffers that start on a cache line, which doubles the rate of wide loads. A thread reuses its
/// arena, so buffers must not outlive <see cref="Dispose"/>.
/// </summary>
internal sealed class LaneArena : IDisposable
{
    private const int DoublesPerLine = 8;

    [ThreadStatic]
    private static LaneArena? _idle;

    private double[] _memory = [];
    private int _firstAligned;
    private int _used;

    private LaneArena()
    {
    }

    public static LaneArena Rent()
    {
        LaneArena arena = _idle ?? new LaneArena();
        _idle = null;
        return arena;
    }

    /// <summary>A buffer of at least <paramref name="length"/> doubles, in whole registers.</summary>
    public LaneBuffer<T> Take<T>(int length)
        where T : unmanaged, ILanes<T>
    {
        int blocks = LaneBuffer<T>.BlocksFor(length);
        int reserved = ((blocks * T.Count) + DoublesPerLine - 1) / DoublesPerLine * DoublesPerLine;
        if (_used + reserved >= _memory.Length)
        {
            Grow(reserved);
        }

        var buffer = new LaneBuffer<T>(_memory, _used, blocks);
        buffer.Values.Clear();
        _used += reserved;
        return buffer;
    }

    public void Dispose()
    {
        _used = _firstAligned;
        _idle = this;
    }

    private void Grow(int needed)
    {
        int length = checked(_memory.Length + needed + (1 << 15));
        _memory = GC.AllocateUninitializedArray<double>(length, pinned: true);
        long misalignment = Marshal.UnsafeAddrOfPinnedArrayElement(_memory, 0) / sizeof(double) % DoublesPerLine;
        _used = _firstAligned = (int)(DoublesPerLine - misalignment);
    }
}
