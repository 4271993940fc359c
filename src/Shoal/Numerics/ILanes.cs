namespace Shoal.Numerics;

/// <summary>
/// Independent systems side by side in one SIMD register, one system a lane. A kernel is written once against this
/// interface and compiled for each width; a lane's result does not depend on the other lanes.
/// </summary>
internal interface ILanes<TSelf>
    where TSelf : unmanaged, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract implicit operator TSelf(double value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator /(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf value);

    /// <summary>a * b + c, fused where the processor can.</summary>
    static abstract TSelf MultiplyAdd(TSelf a, TSelf b, TSelf c);

    static abstract TSelf Abs(TSelf value);

    /// <summary>The processor's own maximum: what it gives for NaN differs between processors.</summary>
    static abstract TSelf Max(TSelf left, TSelf right);

    /// <summary>The processor's own minimum: what it gives for NaN differs between processors.</summary>
    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf CopySign(TSelf magnitude, TSelf sign);

    static abstract TSelf Sqrt(TSelf value);

    static abstract TSelf Exp(TSelf value);

    /// <summary>0, 1, 2 and so on.</summary>
    static abstract TSelf Indices();

    /// <summary><paramref name="value"/> in the lanes where left &lt; right, and 0 in the others.</summary>
    static abstract TSelf WhereLess(TSelf left, TSelf right, TSelf value);

    /// <summary>Moves the lowest bits of each lane into its exponent field.</summary>
    static abstract TSelf ShiftIntoExponent(TSelf value);

    /// <summary>The sum over the lanes, for kernels that lay one system across them.</summary>
    static abstract double Sum(TSelf value);
}
