namespace Shoal.FoodWebs;

/// <summary>The published configurations of the FEISTY model.</summary>
public enum FoodWebSetup
{
    /// <summary>Four fish groups and squid, without temperature (Denéchère, van Denderen and Andersen 2024).</summary>
    Squid,

    /// <summary>setupBasic: three groups of two or three size classes (Petrik et al. 2019).</summary>
    Basic,

    /// <summary>setupBasic2: the same groups with any number of classes and a size-based preference.</summary>
    Basic2,

    /// <summary>setupVertical: five groups in a resolved water column (van Denderen et al. 2021).</summary>
    Vertical,

    /// <summary>setupVertical2: the same groups with any number of classes; the setup for global maps.</summary>
    Vertical2,
}
