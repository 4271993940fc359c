namespace Shoal.Deb;

/// <summary>The Dynamic Energy Budget models, which are cases of one set of equations.</summary>
public enum DebModel
{
    /// <summary>The standard model: one shape and one growth curve from first feeding on.</summary>
    Std,

    /// <summary>The standard model with metabolic acceleration from first feeding to metamorphosis.</summary>
    Abj,

    /// <summary>Acceleration, internal heating and a changing shape, after Hasegawa et al. (2024).</summary>
    Yellowfin,
}
