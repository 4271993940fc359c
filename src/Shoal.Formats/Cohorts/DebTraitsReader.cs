using Shoal.Cohorts;
using Shoal.Formats.Tables;

namespace Shoal.Formats.Cohorts;

/// <summary>Reads the traits of the DEB integral projection model, one row a species.</summary>
internal static class DebTraitsReader
{
    private static readonly ValueRange LengthCm = new(
        "a length above 0 and up to 4000 cm",
        cm => cm is > 0 and <= 4000,
        cm => cm > 4000 ? "Is it in millimetres?" : null);

    private static readonly ValueRange SomaShare = ValueRange.Fraction with
    {
        Expectation = "a fraction between 0 and 1",
        Contains = share => share is > 0 and < 1,
    };

    public static List<DebTraits> Read(string path, ReadOptions options)
    {
        using var table = TableReader.Open(
            path, options, "species", "Lb_cm", "Lp_cm", "Lm_cm", "kappa", "mu_j", "mu_a", "rB", "Rm", "egg_survival");
        TableColumn species = table.Require("species"), birth = table.Require("Lb_cm", "Lb");
        TableColumn puberty = table.Require("Lp_cm", "Lp"), maximum = table.Require("Lm_cm", "Lm");
        TableColumn kappa = table.Require("kappa"), juvenile = table.Require("mu_j"), adult = table.Require("mu_a");
        TableColumn rate = table.Require("rB"), offspring = table.Require("Rm");
        TableColumn? eggSurvival = table.Find("egg_survival");
        var all = new List<DebTraits>();
        while (table.Read())
        {
            var traits = new DebTraits(
                table.Text(species),
                table.Number(birth, LengthCm),
                table.Number(puberty, LengthCm),
                table.Number(maximum, LengthCm),
                table.Number(kappa, SomaShare),
                table.Number(juvenile, ValueRange.NonNegative),
                table.Number(adult, ValueRange.Positive),
                table.Number(rate, ValueRange.Positive),
                table.Number(offspring, ValueRange.Between(0, 1e10)),
                table.OptionalNumber(eggSurvival, ValueRange.Fraction) ?? 1);
            if (!(traits.BirthCm < traits.PubertyCm && traits.PubertyCm < traits.MaximumCm))
            {
                throw table.Error(puberty, $"a length between Lb ({traits.BirthCm}) and Lm ({traits.MaximumCm})");
            }

            all.Add(all.Exists(other => other.Species == traits.Species)
                ? throw table.Error(species, "a species that no earlier row has")
                : traits);
        }

        return all;
    }
}
