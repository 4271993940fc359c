namespace Shoal.Movement;

/// <summary>The fluxes of one age class: the content of one of SEAPODYM's flux files.</summary>
/// <param name="Number">The class, counted from 0.</param>
/// <param name="MeanAgeMonths">The middle of the class.</param>
/// <param name="LengthCm">Its mean length.</param>
/// <param name="WeightKg">Its mean weight.</param>
/// <param name="Tonnes">By quarter, and then at donor * regions + recipient.</param>
internal sealed record AgeFluxes(
    int Number,
    double MeanAgeMonths,
    double LengthCm,
    double WeightKg,
    IReadOnlyList<double[]> Tonnes);

/// <summary>The biomass that starts each quarter in one region and ends it in another, by age class.</summary>
public sealed class RegionalFluxes
{
    internal RegionalFluxes(
        string species,
        IReadOnlyList<string> regionNames,
        IReadOnlyList<ModelDate> quarters,
        IReadOnlyList<AgeFluxes> ages)
    {
        (Species, RegionNames, Quarters, Ages) = (species, regionNames, quarters, ages);
    }

    /// <summary>The regions, in order.</summary>
    public IReadOnlyList<string> RegionNames { get; }

    internal string Species { get; }

    /// <summary>The date of each quarter's last step, in order.</summary>
    internal IReadOnlyList<ModelDate> Quarters { get; }

    /// <summary>In order of age.</summary>
    internal IReadOnlyList<AgeFluxes> Ages { get; }

    /// <summary>The flux in one quarter (1 to 4) of one year. Age classes and regions count from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such quarter, class or region.</exception>
    public double Tonnes(int year, int quarter, int ageClass, int fromRegion, int toRegion)
    {
        int regions = RegionNames.Count;
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)fromRegion, (uint)regions, nameof(fromRegion));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)toRegion, (uint)regions, nameof(toRegion));
        AgeFluxes age = Ages.FirstOrDefault(candidate => candidate.Number == ageClass)
            ?? throw new ArgumentOutOfRangeException(nameof(ageClass));
        int block = Quarters.TakeWhile(date => (date.Year, date.Quarter) != (year, quarter)).Count();
        return block < Quarters.Count
            ? age.Tonnes[block][fromRegion * regions + toRegion]
            : throw new ArgumentOutOfRangeException(nameof(quarter));
    }

    /// <summary>
    /// Turns the fluxes into probabilities: sums first, over ages, quarters and regions, then shares.
    /// </summary>
    /// <exception cref="InputException">The grouping asks for something that the fluxes do not hold.</exception>
    public MovementMatrices ToMatrices(FluxGrouping grouping)
    {
        ArgumentNullException.ThrowIfNull(grouping);
        return new FluxConversion(this, grouping).Convert();
    }
}
