namespace Shoal.Deb;

/// <summary>The state of one fish.</summary>
/// <param name="Reserve">E, in J.</param>
/// <param name="StructuralLength">L, the cube root of structural volume, in cm.</param>
/// <param name="Maturity">E_H, in J.</param>
/// <param name="Buffer">E_R, the reproduction buffer, in J.</param>
/// <param name="Acceleration">M1: 1 until birth, L/L_b until metamorphosis, s_M afterwards.</param>
internal readonly record struct DebState(
    double Reserve, double StructuralLength, double Maturity, double Buffer, double Acceleration)
{
    public double Area => StructuralLength * StructuralLength;

    public double Volume => Area * StructuralLength;

    public static DebState Egg(double energy) => new(energy, 0, 0, 0, 1);
}

/// <summary>The six energy flows, in J/d.</summary>
/// <param name="Assimilation">p_A.</param>
/// <param name="Mobilisation">p_C.</param>
/// <param name="SomaticMaintenance">p_S.</param>
/// <param name="Growth">p_G.</param>
/// <param name="MaturityMaintenance">p_J.</param>
/// <param name="Reproduction">p_R: to maturity before puberty, to the buffer afterwards.</param>
internal readonly record struct DebFlows(
    double Assimilation,
    double Mobilisation,
    double SomaticMaintenance,
    double Growth,
    double MaturityMaintenance,
    double Reproduction)
{
    public double ReserveChange => Assimilation - Mobilisation;

    public DebFlows Times(double factor) => new(
        Assimilation * factor, Mobilisation * factor, SomaticMaintenance * factor,
        Growth * factor, MaturityMaintenance * factor, Reproduction * factor);
}
