using Shoal.Numerics;

namespace Shoal.FoodWebs.Analyses;

/// <summary>Simulated squid for running <c>foodweb growth</c> without data.</summary>
internal static class GrowthExample
{
    public const string Description =
        "All animals are simulated: three made-up species with A = 15, 23 and 39 g^¼/yr and log-normal scatter. "
        + "The length-mass relation that they follow (c = 0.33, b = 2.22) is that of Denéchère et al. (2024).";

    public static (List<MassAtAge> Ages, List<(string Taxon, MassAtLength Point)> Lengths) Simulate(int seed)
    {
        var random = new SeededRandom(seed);
        List<MassAtAge> ages = [];
        List<(string, MassAtLength)> lengths = [];
        foreach ((string species, double growth) in (ReadOnlySpan<(string, double)>)[("slow", 15), ("medium", 23),
            ("fast", 39)])
        {
            for (int animal = 0; animal < 40; animal++)
            {
                double ageDays = Math.Round(60 + (300 * random.Uniform()));
                double massG = Math.Pow(growth / 4 * ageDays / 365, 4) * Math.Exp(0.3 * random.Normal());
                double lengthCm = Math.Pow(massG / 0.33, 1 / 2.22) * Math.Exp(0.05 * random.Normal());
                ages.Add(new MassAtAge($"simulated {species}", ageDays, massG));
                lengths.Add(("simulated squid", new MassAtLength($"simulated {species}", lengthCm, massG)));
            }
        }

        return (ages, lengths);
    }
}
