namespace Shoal.Numerics.Simd;

/// <summary>
/// Constants of the numerical differentiation formulas, by order (Shampine and Reichelt 1997, table 1).
/// </summary>
internal static class BdfFormulas
{
    private const double Kappa1 = -0.185, Kappa2 = -1.0 / 9, Kappa3 = -0.0823, Kappa4 = -0.0415;
    private const double Gamma2 = 3.0 / 2, Gamma3 = 11.0 / 6, Gamma4 = 25.0 / 12, Gamma5 = 137.0 / 60;

    /// <summary>γ = 1 + 1/2 + ... + 1/k.</summary>
    public static ReadOnlySpan<double> Harmonic => [0, 1, Gamma2, Gamma3, Gamma4, Gamma5];

    /// <summary>(1 - κ)·γ, the weight of the new point.</summary>
    public static ReadOnlySpan<double> Leading =>
        [0, 1 - Kappa1, (1 - Kappa2) * Gamma2, (1 - Kappa3) * Gamma3, (1 - Kappa4) * Gamma4, Gamma5];

    /// <summary>κ·γ + 1/(k + 1), the local error per unit of correction.</summary>
    public static ReadOnlySpan<double> Error =>
    [
        0, Kappa1 + (1.0 / 2), (Kappa2 * Gamma2) + (1.0 / 3), (Kappa3 * Gamma3) + (1.0 / 4),
        (Kappa4 * Gamma4) + (1.0 / 5), 1.0 / 6,
    ];
}
