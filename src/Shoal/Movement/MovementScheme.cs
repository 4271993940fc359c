namespace Shoal.Movement;

/// <summary>How the equations of movement are laid on the grid.</summary>
public enum MovementScheme
{
    /// <summary>As SEAPODYM 4.1 does it. Tagged biomass grows or shrinks as it changes latitude.</summary>
    Seapodym,

    /// <summary>True cell areas and centres, and no loss onto land. Tagged biomass is conserved.</summary>
    Conservative,
}
