using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Shoal.Numerics;

/// <summary>As many lanes as every processor of its kind has: four with AVX2, two on Arm.</summary>
internal readonly struct PortableLanes(Vector<double> values) : ILanes<PortableLanes>
{
    private readonly Vector<double> _values = values;

    public static int Count => Vector<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator PortableLanes(double value) => new(Vector.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes operator +(PortableLanes left, PortableLanes right) =>
        new(left._values + right._values);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes operator -(PortableLanes left, PortableLanes right) =>
        new(left._values - right._values);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes operator *(PortableLanes left, PortableLanes right) =>
        new(left._values * right._values);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes operator /(PortableLanes left, PortableLanes right) =>
        new(left._values / right._values);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes operator -(PortableLanes value) => new(-value._values);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes MultiplyAdd(PortableLanes a, PortableLanes b, PortableLanes c) =>
        new(Vector.MultiplyAddEstimate(a._values, b._values, c._values));

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Abs(PortableLanes value) => new(Vector.Abs(value._values));

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Max(PortableLanes left, PortableLanes right) =>
        new(Vector.MaxNative(left._values, right._values));

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Min(PortableLanes left, PortableLanes right) =>
        new(Vector.MinNative(left._values, right._values));

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes CopySign(PortableLanes magnitude, PortableLanes sign) =>
        new(Vector.CopySign(magnitude._values, sign._values));

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Sqrt(PortableLanes value) => new(Vector.SquareRoot(value._values));

    // Inlined, the exponential would use up the compiler's inlining budget for the kernel around it.
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static PortableLanes Exp(PortableLanes value) => new(Vector.Exp(value._values));

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes Indices() => new(Vector<double>.Indices);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes WhereLess(PortableLanes left, PortableLanes right, PortableLanes value) =>
        new(Vector.LessThan<double>(left._values, right._values) & value._values);

    [MethodImpl(AggressiveInlining)]
    public static PortableLanes ShiftIntoExponent(PortableLanes value) =>
        new(Vector.ShiftLeft(value._values.As<double, long>(), 52).As<long, double>());

    [MethodImpl(AggressiveInlining)]
    public static double Sum(PortableLanes value) => Vector.Sum(value._values);
}
