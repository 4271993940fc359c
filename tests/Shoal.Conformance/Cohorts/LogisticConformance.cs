using System.Text.Json.Nodes;

namespace Shoal.Conformance.Cohorts;

public sealed class LogisticConformance
{
    private static readonly string[] Parameters = ["wmax", "K", "w0"];

    [Fact]
    public void The_zebrafish_match_nlme()
    {
        using var run = CohortRun.Fit("zebrafish_long", "--logistic", "--set", "correlated=false");

        MatchesNlme(run, Reference(3), logLik: 0.05, standardErrors: 0.05, relative: 0.01);
    }

    /// <summary>A few stunted fish each have two minima. In this fit nlme found the deeper ones.</summary>
    [Fact]
    public void One_ration_with_two_random_effects_matches_nlme()
    {
        using var folder = new TempFolder();
        string[] lines = File.ReadAllLines(CohortRun.Data("king_salmon_long"));
        File.WriteAllLines(folder["100S.csv"], lines.Where(line => line.Split(',')[1] is "100S" or "treatment"));
        using var run = new CohortRun(
            "fit", folder["100S.csv"], "--logistic", "--set", "correlated=false", "--set", "random_effects=wmax,K");

        MatchesNlme(run, Reference(4), logLik: 0.05, standardErrors: 0.05, relative: 0.01);
    }

    /// <summary>In this fit nlme left the same fish in their shallower minima.</summary>
    [Fact]
    public void The_salmon_with_independent_effects_match_nlme_without_the_mode_search_and_are_more_likely_with_it()
    {
        using var local = CohortRun.Fit(
            "king_salmon_long", "--logistic", "--set", "correlated=false", "--set", "mode_search=false");
        using var searched = CohortRun.Fit("king_salmon_long", "--logistic", "--set", "correlated=false");

        MatchesNlme(local, Reference(5), logLik: 0.5, standardErrors: 0.1, relative: 0.02);
        CsvRow logLik = searched["logistic"].Single(row => row["quantity"] == "loglik");
        Assert.Equal("ok", logLik["status"]);
        Assert.True(logLik.Number("value") > (double)Reference(5)["loglik"]! + 0.5);
    }

    [Fact]
    public void The_salmon_match_the_fixed_point_and_lie_near_where_nlme_stops()
    {
        using var run = CohortRun.Fit("king_salmon_long", "--logistic");
        Dictionary<string, CsvRow> found = MatchesFixedPoint(run, Reference(6)["converged"]!, "fish_converged");

        Near.Absolute((double)Reference(6)["converged"]!["loglik"]!, found["loglik"].Number("value"), 0.5, "logLik");
        Assert.All(run["logistic"].Zip(Reference(6)["converged"]!["se"]!.AsArray()), pair =>
            Near.Relative((double)pair.Second!, pair.First.Number("se"), 0.02, "SE"));
        MatchesNlme(run, Reference(6), logLik: 12, standardErrors: 0.3, relative: 0.03);
        JsonNode correlations = Reference(6)["random"]!["id"]!["cor"]!;
        foreach ((int i, int j) in ((int, int)[])[(0, 1), (0, 2), (1, 2)])
        {
            Near.Absolute(
                (double)correlations[i]![j]!, found[$"cor_{Parameters[i]}_{Parameters[j]}"].Number("value"), 0.05);
        }
    }

    [Fact]
    public void The_published_model_with_tanks_is_singular_and_at_least_as_likely_as_the_reference()
    {
        using var run = CohortRun.Fit("king_salmon_long", "--tanks");
        JsonNode reference = Reference(7)["converged"]!;
        Dictionary<string, CsvRow> found = MatchesFixedPoint(run, reference, "tank_and_fish_converged");

        Assert.True(found["loglik"].Number("value") > (double)reference["loglik"]! - 0.5);
        Assert.Equal("singular", found["loglik"]["status"]);
    }

    [Fact]
    public void Chicks_on_which_plain_iteration_cycles_converge()
    {
        using var run = CohortRun.Fit("chickweight_long", "--logistic", "--set", "random_effects=wmax,K");

        Assert.Equal("ok", run["logistic"][0]["status"]);
    }

    private static Dictionary<string, CsvRow> MatchesFixedPoint(CohortRun run, JsonNode reference, string errorsOf)
    {
        Dictionary<string, CsvRow> found = run["logistic"].ToDictionary(row => row["quantity"]);
        JsonArray errors = reference["se"]!.AsArray();
        foreach (((string name, JsonNode? value), JsonNode? error) in reference["fixed"]!.AsObject().Zip(errors))
        {
            Near.Absolute((double)value!, found[name].Number("value"), 0.1 * (double)error!, name);
        }

        Near.Relative((double)reference["sigma"]!, found["sigma"].Number("value"), 0.02, "sigma");
        Assert.All(Parameters, (name, k) =>
            Near.Relative((double)reference["sd"]![k]!, found[$"sd_{name}"].Number("value"), 0.02, name));
        CsvRow[] expected =
            [.. CohortRun.Reference("king_salmon_logistic_errors").Where(row => row["fit"] == errorsOf)];
        Assert.Equal(18, expected.Length);
        Assert.All(expected.Zip(run["errors"].Where(row => row["model"] == "logistic")), pair =>
            Near.Absolute(pair.First.Number("pe_pct"), pair.Second.Number("pe_pct"), 0.1, "PE"));
        return found;
    }

    private static void MatchesNlme(CohortRun run, JsonNode nlme, double logLik, double standardErrors, double relative)
    {
        Dictionary<string, CsvRow> found = run["logistic"].ToDictionary(row => row["quantity"]);
        Assert.Equal((int)nlme["npar"]!, found["npar"].Whole("value"));
        Near.Absolute((double)nlme["loglik"]!, found["loglik"].Number("value"), logLik, "logLik");
        Near.Relative((double)nlme["sigma"]!, found["sigma"].Number("value"), relative, "sigma");
        foreach (JsonNode term in nlme["fixed"]!.AsArray().OfType<JsonNode>())
        {
            string name = (string)term["term"]!;
            CsvRow row = found.GetValueOrDefault(name) ?? found[$"{name}.(Intercept)"];
            Near.Absolute(
                (double)term["estimate"]!, row.Number("value"), standardErrors * (double)term["se_vcov"]!, name);
            Near.Relative((double)term["se_vcov"]!, row.Number("se"), relative, $"SE of {name}");
            Near.Relative((double)term["se_summary"]!, row.Number("se_summary"), relative, $"summary SE of {name}");
        }

        JsonNode random = nlme["random"]!["id"]!;
        Assert.All(random["terms"]!.AsArray(), (name, k) =>
            Near.Relative((double)random["sd"]![k]!, found[$"sd_{name}"].Number("value"), relative, $"SD of {name}"));
    }

    private static JsonNode Reference(int index) =>
        JsonNode.Parse(File.ReadAllText(Prerequisites.Shared("cohort/reference/logistic_fits.json")))![index]!;
}
