using System.Runtime.CompilerServices;

namespace Shoal.Numerics.Simd;

/// <summary>
/// The inverse of I - c·J for an implicit step. The Jacobian J is taken by finite differences and kept in units of the
/// system's magnitudes, in which it stays valid while a set of variables grows or fades by orders of magnitude.
/// </summary>
internal sealed class NewtonMatrix<T>(IStiffSystem<T> system, LaneArena arena)
    where T : unmanaged, ILanes<T>
{
    private const double Nudge = 1e-8;
    private const double LargestMismatch = 0.3;

    private readonly LaneMatrix<T> _jacobian = new(arena, system.Size, system.Size);
    private readonly LaneBuffer<T> _change = arena.Take<T>(system.Size);
    private readonly LaneBuffer<T> _nudgedChange = arena.Take<T>(system.Size);

    // A cycle passes through the same step sizes again and again, so inverses are kept while the Jacobian lasts.
    private readonly LaneMatrix<T>?[] _inverses = new LaneMatrix<T>?[KeptInverses(system.Size)];
    private readonly double[] _coefficients = new double[KeptInverses(system.Size)];
    private int _current, _made;

    public int Jacobians { get; private set; }

    public int Inversions { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Differentiate(LaneBuffer<T> state, LaneBuffer<T> magnitudes)
    {
        system.Derivative(state, _change);
        Span<T> change = _change.Blocks, nudgedChange = _nudgedChange.Blocks, scale = magnitudes.Blocks;
        for (int variable = 0; variable < system.Size; variable++)
        {
            double original = state.Values[variable];
            state.Values[variable] += Nudge * magnitudes.Values[variable];
            system.Derivative(state, _nudgedChange);
            state.Values[variable] = original;
            Span<T> column = _jacobian.Column(variable);
            for (int b = 0; b < column.Length; b++)
            {
                column[b] = (nudgedChange[b] - change[b]) / (Nudge * scale[b]);
            }
        }

        Array.Clear(_coefficients);
        _made = 0;
        Jacobians++;
    }

    /// <summary>Takes an inverse that is near enough for Newton's method. True if it is another than before.</summary>
    public bool Prepare(double coefficient)
    {
        if (Suits(_current, coefficient))
        {
            return false;
        }

        for (_current = 0; _current < _coefficients.Length; _current++)
        {
            if (Suits(_current, coefficient))
            {
                return true;
            }
        }

        _current = _made++ % _coefficients.Length;
        Invert(_inverses[_current] ??= new LaneMatrix<T>(arena, system.Size, system.Size), coefficient);
        _coefficients[_current] = coefficient;
        return true;
    }

    /// <summary>Both vectors are in units of the magnitudes.</summary>
    public void Solve(LaneBuffer<T> residual, LaneBuffer<T> solution) =>
        _inverses[_current]!.Multiply(residual.Values, solution.Blocks);

    private static int KeptInverses(int size) => size <= 1000 ? 8 : 1;

    private bool Suits(int inverse, double coefficient) =>
        Math.Abs(coefficient - _coefficients[inverse]) <= LargestMismatch * _coefficients[inverse];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Invert(LaneMatrix<T> inverse, double coefficient)
    {
        for (int variable = 0, size = system.Size; variable < size; variable++)
        {
            Span<T> source = _jacobian.Column(variable), column = inverse.Column(variable);
            for (int b = 0; b < column.Length; b++)
            {
                column[b] = -coefficient * source[b];
            }

            inverse[variable, variable] += 1;
        }

        inverse.Invert();
        Inversions++;
    }
}
