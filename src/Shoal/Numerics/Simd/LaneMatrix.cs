using System.Runtime.CompilerServices;

namespace Shoal.Numerics.Simd;

/// <summary>A small dense matrix, stored by columns that are padded to whole registers.</summary>
internal sealed class LaneMatrix<T>
    where T : unmanaged, ILanes<T>
{
    private readonly LaneBuffer<T> _cells;
    private readonly int[] _allColumns;
    private readonly int _height;
    private readonly int _columns;

    public LaneMatrix(LaneArena arena, int rows, int columns)
    {
        (_height, _columns) = (LaneBuffer<T>.BlocksFor(rows), columns);
        _allColumns = [.. Enumerable.Range(0, columns)];
        _cells = arena.Take<T>(checked(_height * T.Count * columns));
    }

    public ref double this[int row, int column] => ref _cells.Values[(column * _height * T.Count) + row];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Column(int column) => _cells.Blocks.Slice(column * _height, _height);

    /// <summary>product = this · vector.</summary>
    public void Multiply(ReadOnlySpan<double> vector, Span<T> product) => Multiply(vector, _allColumns, product);

    /// <summary>The same, as if the vector were 0 outside the columns listed, which must be columns of this.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(ReadOnlySpan<double> vector, ReadOnlySpan<int> columns, Span<T> product)
    {
        vector = vector[.._columns];
        product = product[.._height];
        for (int top = 0; top < _height; top += Tiles<T>.Tallest)
        {
            Span<T> tile = product.Slice(top, Math.Min(Tiles<T>.Tallest, _height - top));
            Tiles<T>.Multiply(ref _cells.Blocks[top], _height, vector, columns, tile);
        }
    }

    /// <summary>
    /// Inverts a square matrix by Gauss-Jordan elimination without pivoting. That suits a preconditioner, whose user
    /// notices a poor inverse; a singular matrix leaves values that are not finite.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Invert()
    {
        Span<(int, double)> pivotRow =
            _columns <= 256 ? stackalloc (int, double)[_columns] : new (int, double)[_columns];
        for (int pivot = 0; pivot < _columns; pivot++)
        {
            // With 1 - pivot in its own row, one update of a column both eliminates and scales.
            Span<T> multipliers = Column(pivot);
            double inverse = 1 / this[pivot, pivot];
            this[pivot, pivot] -= 1;
            foreach (ref T block in multipliers)
            {
                block *= -inverse;
            }

            int count = 0;
            Span<double> row = _cells.Values[pivot..];
            for (int column = 0, stride = _height * T.Count; column < _columns; column++)
            {
                double entry = row[column * stride];
                pivotRow[count] = (column * _height, entry);
                count += (column != pivot) & (entry != 0) ? 1 : 0;
            }

            for (int top = 0; top < _height; top += Tiles<T>.Tallest)
            {
                Span<T> tile = multipliers.Slice(top, Math.Min(Tiles<T>.Tallest, _height - top));
                Tiles<T>.AddOuterProduct(ref _cells.Blocks[top], tile, pivotRow[..count]);
            }

            this[pivot, pivot] = inverse;
        }
    }
}
