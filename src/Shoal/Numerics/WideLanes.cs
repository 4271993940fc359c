using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Shoal.Numerics;

/// <summary>Eight lanes. Use it only where <see cref="Vector512.IsHardwareAccelerated"/>.</summary>
internal readonly struct WideLanes(Vector512<double> values) : ILanes<WideLanes>
{
    private readonly Vector512<double> _values = values;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator WideLanes(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator +(WideLanes left, WideLanes right) => new(left._values + right._values);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator -(WideLanes left, WideLanes right) => new(left._values - right._values);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator *(WideLanes left, WideLanes right) => new(left._values * right._values);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator /(WideLanes left, WideLanes right) => new(left._values / right._values);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator -(WideLanes value) => new(-value._values);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes MultiplyAdd(WideLanes a, WideLanes b, WideLanes c) =>
        new(Vector512.MultiplyAddEstimate(a._values, b._values, c._values));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Abs(WideLanes value) => new(Vector512.Abs(value._values));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Max(WideLanes left, WideLanes right) =>
        new(Vector512.MaxNative(left._values, right._values));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Min(WideLanes left, WideLanes right) =>
        new(Vector512.MinNative(left._values, right._values));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes CopySign(WideLanes magnitude, WideLanes sign) =>
        new(Vector512.CopySign(magnitude._values, sign._values));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Sqrt(WideLanes value) => new(Vector512.Sqrt(value._values));

    // Inlined, the exponential would use up the compiler's inlining budget for the kernel around it.
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static WideLanes Exp(WideLanes value) => new(Vector512.Exp(value._values));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Indices() => new(Vector512<double>.Indices);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes WhereLess(WideLanes left, WideLanes right, WideLanes value) =>
        new(Vector512.LessThan<double>(left._values, right._values) & value._values);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes ShiftIntoExponent(WideLanes value) =>
        new(Vector512.ShiftLeft(value._values.As<double, long>(), 52).As<long, double>());

    [MethodImpl(AggressiveInlining)]
    public static double Sum(WideLanes value) => Vector512.Sum(value._values);
}
