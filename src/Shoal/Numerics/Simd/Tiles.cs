using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Shoal.Numerics.Simd;

/// <summary>
/// The inner loops of <see cref="LaneMatrix{T}"/>, on a band of rows that fits in registers. The height of the band is
/// a type, so that each loop is compiled without the rows that it lacks. Nothing here checks the matrix's bounds.
/// </summary>
internal static class Tiles<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Six sums in flight hide the latency of a multiply-add, and fit the registers of every CPU.</summary>
    public const int Tallest = 6;

    private interface IHeight
    {
        static abstract int Blocks { get; }
    }

    /// <summary>
    /// tile = the sum over some columns of column · vector[column]. Columns lie a stride of blocks apart.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(
        ref T top, int stride, ReadOnlySpan<double> vector, ReadOnlySpan<int> columns, Span<T> tile)
    {
        switch (tile.Length)
        {
            case 1: Multiply<One>(ref top, stride, vector, columns, tile); break;
            case 2: Multiply<Two>(ref top, stride, vector, columns, tile); break;
            case 3: Multiply<Three>(ref top, stride, vector, columns, tile); break;
            case 4: Multiply<Four>(ref top, stride, vector, columns, tile); break;
            case 5: Multiply<Five>(ref top, stride, vector, columns, tile); break;
            default: Multiply<Six>(ref top, stride, vector, columns, tile); break;
        }
    }

    /// <summary>Adds tile · value to the column at each offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddOuterProduct(ref T top, ReadOnlySpan<T> tile, ReadOnlySpan<(int Offset, double Value)> row)
    {
        switch (tile.Length)
        {
            case 1: AddOuterProduct<One>(ref top, tile, row); break;
            case 2: AddOuterProduct<Two>(ref top, tile, row); break;
            case 3: AddOuterProduct<Three>(ref top, tile, row); break;
            case 4: AddOuterProduct<Four>(ref top, tile, row); break;
            case 5: AddOuterProduct<Five>(ref top, tile, row); break;
            default: AddOuterProduct<Six>(ref top, tile, row); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Multiply<THeight>(
        ref T top, int stride, ReadOnlySpan<double> vector, ReadOnlySpan<int> columns, Span<T> tile)
        where THeight : struct, IHeight
    {
        T sum0 = default, sum1 = default, sum2 = default, sum3 = default, sum4 = default, sum5 = default;
        foreach (int j in columns)
        {
            T x = vector[j];
            ref T column = ref Unsafe.Add(ref top, (uint)(j * stride));
            sum0 = T.MultiplyAdd(x, column, sum0);
            sum1 = THeight.Blocks > 1 ? T.MultiplyAdd(x, Unsafe.Add(ref column, 1), sum1) : sum1;
            sum2 = THeight.Blocks > 2 ? T.MultiplyAdd(x, Unsafe.Add(ref column, 2), sum2) : sum2;
            sum3 = THeight.Blocks > 3 ? T.MultiplyAdd(x, Unsafe.Add(ref column, 3), sum3) : sum3;
            sum4 = THeight.Blocks > 4 ? T.MultiplyAdd(x, Unsafe.Add(ref column, 4), sum4) : sum4;
            sum5 = THeight.Blocks > 5 ? T.MultiplyAdd(x, Unsafe.Add(ref column, 5), sum5) : sum5;
        }

        ref T result = ref MemoryMarshal.GetReference(tile);
        Store<THeight>(ref result, 0, sum0);
        Store<THeight>(ref result, 1, sum1);
        Store<THeight>(ref result, 2, sum2);
        Store<THeight>(ref result, 3, sum3);
        Store<THeight>(ref result, 4, sum4);
        Store<THeight>(ref result, 5, sum5);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void AddOuterProduct<THeight>(ref T top, ReadOnlySpan<T> tile, ReadOnlySpan<(int, double)> row)
        where THeight : struct, IHeight
    {
        int last = THeight.Blocks - 1;
        T left0 = tile[0], left1 = tile[Math.Min(1, last)], left2 = tile[Math.Min(2, last)];
        T left3 = tile[Math.Min(3, last)], left4 = tile[Math.Min(4, last)], left5 = tile[last];
        foreach ((int offset, double value) in row)
        {
            T x = value;
            ref T column = ref Unsafe.Add(ref top, (uint)offset);
            Add<THeight>(ref column, 0, x, left0);
            Add<THeight>(ref column, 1, x, left1);
            Add<THeight>(ref column, 2, x, left2);
            Add<THeight>(ref column, 3, x, left3);
            Add<THeight>(ref column, 4, x, left4);
            Add<THeight>(ref column, 5, x, left5);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store<THeight>(ref T column, int block, T value)
        where THeight : struct, IHeight
    {
        if (block < THeight.Blocks)
        {
            Unsafe.Add(ref column, block) = value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add<THeight>(ref T column, int block, T left, T right)
        where THeight : struct, IHeight
    {
        if (block < THeight.Blocks)
        {
            Unsafe.Add(ref column, block) = T.MultiplyAdd(left, right, Unsafe.Add(ref column, block));
        }
    }

    private struct One : IHeight
    {
        public static int Blocks => 1;
    }

    private struct Two : IHeight
    {
        public static int Blocks => 2;
    }

    private struct Three : IHeight
    {
        public static int Blocks => 3;
    }

    private struct Four : IHeight
    {
        public static int Blocks => 4;
    }

    private struct Five : IHeight
    {
        public static int Blocks => 5;
    }

    private struct Six : IHeight
    {
        public static int Blocks => 6;
    }
}
