using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Shoal.Numerics;

/// <summary>An array of SIMD values that starts on a cache line, so that no load or store straddles two.</summary>
internal readonly struct LaneArray<T>
    where T : unmanaged
{
    private const int CacheLineBytes = 64;

    private readonly double[] _storage;
    private readonly int _start;
    private readonly int _doubles;

    public LaneArray(int length)
    {
        _doubles = checked(length * (Unsafe.SizeOf<T>() / sizeof(double)));
        _storage = GC.AllocateArray<double>(_doubles + CacheLineBytes / sizeof(double), pinned: true);
        long address = Marshal.UnsafeAddrOfPinnedArrayElement(_storage, 0);
        _start = (int)(-address & (CacheLineBytes - 1)) / sizeof(double);
    }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.Cast<double, T>(Doubles);
    }

    /// <summary>The same memory lane by lane: all lanes of element 0, then of element 1, and so on.</summary>
    public Span<double> Doubles
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _storage.AsSpan(_start, _doubles);
    }
}
