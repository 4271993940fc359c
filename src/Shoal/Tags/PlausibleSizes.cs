using Shoal.Deb;

namespace Shoal.Tags;

/// <summary>The sizes that a measured fish of a species can have, wide enough to catch only a wrong unit.</summary>
internal sealed record PlausibleSizes(double ShortestCm, double LongestCm, double LightestG, double HeaviestG)
{
    public static PlausibleSizes Of(DebSpecies species)
    {
        // The tuna model's ultimate size swings too far with its parameters to serve as a limit.
        if (species.Model == DebModel.Yellowfin)
        {
            return new PlausibleSizes(ShortestCm: 3, LongestCm: 350, LightestG: 0.3, HeaviestG: 900_000);
        }

        (DebEngine engine, SteadyLife life) = (species.Engine, species.ReferenceLife);
        double ultimateCm = engine.LengthCm(life.Ultimate.State);
        return new PlausibleSizes(
            Math.Max(engine.LengthCm(life.Birth.State), ultimateCm / 100),
            3 * ultimateCm,
            engine.WetWeightG(life.Birth.State),
            27 * engine.WetWeightG(life.Ultimate.State));
    }

    /// <summary>For lengths given in a unit of <paramref name="cmPerUnit"/> cm.</summary>
    public ValueRange Lengths(string unit, double cmPerUnit) =>
        Range("length", unit, ShortestCm / cmPerUnit, LongestCm / cmPerUnit, "cm or mm");

    public ValueRange Weights(string unit, double gramsPerUnit) =>
        Range("weight", unit, LightestG / gramsPerUnit, HeaviestG / gramsPerUnit, "g or kg");

    private static ValueRange Range(string what, string unit, double least, double most, string units) => new(
        $"a {what} from {least:0.####} to {most:0.#} {unit} for this species",
        value => value >= least && value <= most,
        value => (unit, value) switch
        {
            (_, <= 0) => $"Leave the cell empty if the {what} is not known.",
            ("cm", _) when value > most => "Is it in millimetres? Then end the column's name in _mm.",
            ("cm", _) => "Is it in metres?",
            _ => $"Is it in another unit? The column's name may end in {units}.",
        });
}
