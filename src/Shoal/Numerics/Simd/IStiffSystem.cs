namespace Shoal.Numerics.Simd;

/// <summary>Autonomous differential equations for a <see cref="BdfSolver{T}"/>.</summary>
internal interface IStiffSystem<T>
    where T : unmanaged, ILanes<T>
{
    int Size { get; }

    /// <summary>Variables of a magnitude below this affect nothing else, and need only be followed roughly.</summary>
    double NegligibleMagnitude { get; }

    /// <summary>Must leave 0 in the padding beyond <see cref="Size"/>.</summary>
    void Derivative(LaneBuffer<T> state, LaneBuffer<T> change);

    /// <summary>
    /// For each variable a positive magnitude, shared by variables that rise and fall together. The solver works in
    /// these units, so a set of variables near 1e-100 is followed as accurately as one near 1.
    /// </summary>
    void Magnitudes(ReadOnlySpan<double> state, Span<double> magnitudes);
}
