namespace Shoal.Deb;

/// <summary>The standard chemistry of DEB theory: 23.9 g a C-mol, 550 kJ in reserve and 500 kJ in structure.</summary>
internal static class Composition
{
    public const double ReserveDryGramsPerJoule = 23.9 / 550_000;

    public const double StructureJoulesPerDryGram = 500_000 / 23.9;
}
