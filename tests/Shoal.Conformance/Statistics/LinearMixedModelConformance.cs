using System.Text.Json.Nodes;
using Shoal.Statistics;

namespace Shoal.Conformance.Statistics;

public sealed class LinearMixedModelConformance
{
    private static readonly string[] Factors =
        ["Subject", "Batch", "batch", "cask", "plate", "sample", "id", "tank", "treatment", "area"];

    public static TheoryData<int> AllFits => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(AllFits))]
    public void Fit_matches_lmer(int index)
    {
        JsonArray all = JsonNode.Parse(File.ReadAllText(Prerequisites.Shared("cohort/reference/lmer_fits.json")))!
            .AsArray();
        Assert.Equal(AllFits.Count, all.Count);
        JsonNode lmer = all[index]!;
        string formula = (string)lmer["formula"]!;
        FitMethod method = (string?)lmer["method"] == "ML" ? FitMethod.MaximumLikelihood : FitMethod.Reml;

        MixedModelFit fit = LinearMixedModel.Fit(formula, Load((string)lmer["data"]!, formula), method);

        Assert.True(fit.Converged);
        Assert.Equal((int)lmer["n"]!, fit.RowCount);
        Assert.Equal((int)lmer["npar"]!, fit.ParameterCount);
        Assert.Equal((bool)lmer["singular"]!, fit.IsSingular);
        Near.Absolute((double)lmer["loglik"]!, fit.LogLikelihood, 1e-4, "logLik");
        Near.Absolute((double)lmer["aic"]!, fit.Aic, 2e-4, "AIC");
        Near.Absolute((double)lmer["bic"]!, fit.Bic, 2e-4, "BIC");
        Near.Relative((double)lmer["sigma"]!, fit.Sigma, 1e-3, "sigma");
        CheckFixedEffects(lmer["fixed"]!.AsArray(), fit);
        CheckVariances(lmer["random"]!.AsArray(), fit);
        CheckModes(lmer["first_modes"]!.AsObject(), fit);
    }

    [Fact]
    public void Likelihood_ratio_tests_of_the_salmon_rations_match_anova()
    {
        var anova = CsvRow.ReadAll(Prerequisites.Shared("cohort/reference/king_salmon_ration_lrt.csv"));
        ModelData data = Load("king_salmon_long.csv", anova[0]["model"]);
        MixedModelFit[] fits =
            [.. anova.Select(r => LinearMixedModel.Fit(r["model"], data, FitMethod.MaximumLikelihood))];
        for (int i = 1; i < fits.Length; i++)
        {
            var test = LikelihoodRatioTest.Between(fits[i - 1], fits[i]);
            Assert.Equal(anova[i].Whole("df"), test.DegreesOfFreedom);
            Near.Absolute(anova[i].Number("chisq"), test.ChiSquare, 2e-4, "chi-square");
            Near.Relative(anova[i].Number("p"), test.PValue, 1e-4, "p");
            Near.Absolute(anova[i].Number("cox_snell_r2"), LikelihoodRatioTest.CoxSnell(fits[0], fits[i]), 1e-7);
        }
    }

    private static void CheckFixedEffects(JsonArray expected, MixedModelFit fit)
    {
        Assert.Equal(expected.Select(term => (string)term!["term"]!), fit.FixedEffects.Select(effect => effect.Name));
        foreach ((JsonNode? term, Coefficient effect) in expected.Zip(fit.FixedEffects))
        {
            Near.Absolute((double)term!["estimate"]!, effect.Estimate, 1e-3 * (double)term["se"]!, effect.Name);
            Near.Relative((double)term["se"]!, effect.StandardError, 1e-3, $"SE of {effect.Name}");
        }
    }

    private static void CheckVariances(JsonArray expected, MixedModelFit fit)
    {
        Assert.Equal(expected.Count - 1, fit.VarianceComponents.Count);
        foreach ((JsonNode? row, VarianceComponent component) in expected.Zip(fit.VarianceComponents))
        {
            // lme4 names a grouping's second term Subject.1.
            Assert.Equal(((string)row!["group"]!).Split('.')[0], component.Group);
            Assert.Equal(((string?)row["term1"], (string?)row["term2"]), (component.Effect, component.OtherEffect));
            double value = (double)row["sd_or_cor"]!;
            double tolerance = component.OtherEffect is not null ? 0.002 : 1e-3 * (value == 0 ? fit.Sigma : value);
            Near.Absolute(value, component.Value, tolerance, component.ToString());
        }
    }

    private static void CheckModes(JsonObject expected, MixedModelFit fit)
    {
        foreach ((string group, JsonNode? levels) in expected)
        {
            foreach (JsonObject level in levels!.AsArray().Select(node => node!.AsObject()))
            {
                foreach ((string effect, JsonNode? mode) in level.Where(entry => entry.Key != "level"))
                {
                    double found = fit.ConditionalModes(group, effect)[(string)level["level"]!];
                    Near.Absolute((double)mode!, found, 1e-3 * fit.Sigma, $"mode of {effect} in {group}");
                }
            }
        }
    }

    private static ModelData Load(string file, string formula)
    {
        IReadOnlyList<CsvRow> rows = CsvRow.ReadAll(Prerequisites.Shared($"cohort/data/{file}"));
        bool salmon = file == "king_salmon_long.csv";
        var data = new ModelData();
        if (salmon && formula.StartsWith("daily_ration_pct", StringComparison.Ordinal))
        {
            rows = [.. rows.Where(row => row.Has("feed_intake_g") && row.Has("fork_length_mm"))];
            data.AddNumbers("daily_ration_pct", rows.Select(r => 100 * r.Number("feed_intake_g") / r.Number("mass_g")));
            data.AddNumbers("length_cm", rows.Select(row => row.Number("fork_length_mm") / 10));
        }
        else if (salmon)
        {
            data.AddNumbers("t100", rows.Select(row => row.Number("day") / 100));
        }

        foreach (string column in rows[0].Columns.Where(column => rows.All(row => row.Has(column))))
        {
            string[] firstLevels = salmon && column == "treatment" ? ["60S", "80S"] : [];
            _ = Factors.Contains(column)
                ? data.AddFactor(column, [.. rows.Select(r => r[column])], firstLevels)
                : data.AddNumbers(column, rows.Select(row => row.Number(column)));
        }

        return data;
    }
}
