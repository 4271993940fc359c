using System.Runtime.CompilerServices;

namespace Shoal.Numerics.Simd;

/// <summary>
/// The recent past of a solution, as backward differences on an even grid (Shampine and Reichelt 1997).
/// </summary>
internal sealed class BackwardDifferences<T>(LaneArena arena, int size)
    where T : unmanaged, ILanes<T>
{
    public const int HighestOrder = 5;
    private const int Rows = HighestOrder + 3;

    // The differences of one block of variables lie together.
    private readonly LaneBuffer<T> _table = arena.Take<T>(LaneBuffer<T>.BlocksFor(size) * T.Count * Rows);
    private readonly double[] _weights = new double[Rows * Rows];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Of(int block) => _table.Blocks.Slice(block * Rows, Rows);

    private int BlockCount => _table.BlockCount / Rows;

    /// <summary>Takes in a step, given as its distance from the prediction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Append(ReadOnlySpan<T> correction, int order)
    {
        for (int b = 0; b < correction.Length; b++)
        {
            Span<T> differences = Of(b);
            T sum = correction[b];
            differences[order + 2] = sum - differences[order + 1];
            differences[order + 1] = sum;
            for (int k = order; k >= 0; k--)
            {
                differences[k] = sum += differences[k];
            }
        }
    }

    /// <summary>The solution at <paramref name="steps"/> (from -1 to 0) after the latest point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Interpolate(double steps, int order, Span<T> state)
    {
        double[] weights = _weights;
        weights[0] = 1;
        for (int k = 1; k <= order; k++)
        {
            weights[k] = weights[k - 1] * ((steps + k - 1) / k);
        }

        for (int b = 0; b < state.Length; b++)
        {
            Span<T> differences = Of(b);
            T sum = differences[0];
            for (int k = 1; k <= order; k++)
            {
                sum = T.MultiplyAdd(weights[k], differences[k], sum);
            }

            state[b] = sum;
        }
    }

    /// <summary>
    /// Expresses the same polynomial on a grid whose step is <paramref name="factor"/> times as long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Regrid(double factor, int order)
    {
        FindRegriddingWeights(factor, order);
        for (int b = 0; b < BlockCount; b++)
        {
            Span<T> differences = Of(b);
            for (int target = 1; target <= order; target++)
            {
                T sum = default;
                for (int source = target; source <= order; source++)
                {
                    sum = T.MultiplyAdd(_weights[(source * Rows) + target], differences[source], sum);
                }

                differences[target] = sum;
            }
        }
    }

    /// <summary>
    /// Evaluates each Newton basis polynomial on the new grid, and takes the differences of the values.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindRegriddingWeights(double factor, int order)
    {
        Span<double> weights = _weights;
        weights[..Rows].Fill(1);
        for (int source = 1; source <= order; source++)
        {
            for (int point = 0; point <= order; point++)
            {
                weights[(source * Rows) + point] =
                    weights[((source - 1) * Rows) + point] * ((source - 1 - (point * factor)) / source);
            }
        }

        for (int source = 1; source <= order; source++)
        {
            Span<double> values = weights.Slice(source * Rows, Rows);
            for (int level = 1; level <= source; level++)
            {
                for (int point = source; point >= level; point--)
                {
                    values[point] = values[point - 1] - values[point];
                }
            }
        }
    }
}
