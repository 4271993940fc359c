using System.Text.Json.Nodes;
using Shoal.Deb.Calibration;

namespace Shoal.Conformance.Deb;

public sealed class DebFitTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public static TheoryData<string> Entries { get; } =
    [
        "Atherina_presbyter", "Boops_boops", "Coris_julis", "Lithognathus_mormyrus", "Macroramphosus_scolopax",
        "Micromesistius_poutassou", "Pagellus_acarne",
    ];

    private static string[] DisplacedStart =>
    [
        .. Reference("debtool_estimation")["start"]!.AsObject().SelectMany(start => new[] { "--set",
            $"{start.Key}={start.Value}" }),
    ];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Measures_match_DEBtool()
    {
        JsonNode reference = Reference("debtool_fit_measures");
        var measures = FitMeasures.Of(
            [
                .. reference["sets"]!.AsArray().Select(set => new SetFit(
                    new DataSet("set", DataKind.Parse("length")!,
                        Numbers(set!["observed"])) { Weights = Numbers(set["weights"]) },
                    Numbers(set["predicted"]))),
            ],
            []);
        JsonNode expected = reference["expected"]!;
        Near.Relative((double)expected["loss_sb"]!, measures.LossSb, 1e-7);
        Near.Relative((double)expected["loss_su"]!, measures.LossSu, 1e-7);
        Near.Relative((double)expected["MRE"]!, measures.Mre, 1e-7);
        Near.Relative((double)expected["SMSE"]!, measures.Smse, 1e-7);
    }

    [Theory]
    [MemberData(nameof(Entries))]
    public void Predictions_at_the_published_parameters_match_DEBtool(string species)
    {
        CsvRow measures = Fit(species, "--free", "none");
        JsonNode expected = Reference($"calibration/{species}");
        Assert.All(["loss_sb", "loss_su", "MRE", "SMSE"], name =>
            Near.Relative((double)expected[name]!, measures.Number(name.ToLowerInvariant()), 0.01, name));

        ILookup<string, CsvRow> points = Result("predictions").ToLookup(row => row["set"]);
        foreach ((string set, JsonNode? predicted) in expected["predicted"]!.AsObject())
        {
            Assert.Equal(Numbers(predicted).Length, points[set].Count());
            Assert.All(Numbers(predicted).Zip(points[set]),
                pair => Near.Relative(pair.First, pair.Second.Number("predicted"), 1e-3, set));
            Near.Relative((double)expected["RE"]![set]!, points[set].First().Number("re"), 0.01, $"RE of {set}");
        }
    }

    [Theory]
    [MemberData(nameof(Entries))]
    public void The_data_alone_lead_to_a_fit_as_good_as_the_published_one(string species)
    {
        JsonObject entry = JsonNode.Parse(File.ReadAllText(DataOf(species)))!.AsObject();
        JsonObject parameters = entry["parameters"]!.AsObject();
        Assert.All(entry["free"]!.AsArray(), name => Assert.True(parameters.Remove((string)name!)));
        CsvRow measures = Run(_folder.Write("data.json", entry.ToJsonString()), "--no-intervals");
        Assert.Equal("TRUE", measures["converged"]);
        Assert.InRange(measures.Number("loss_sb"), 0, 1.001 * (double)Reference($"calibration/{species}")["loss_sb"]!);
    }

    [Fact]
    public void The_default_fit_goes_lower_than_three_rounds_of_DEBtool()
    {
        CsvRow measures = Fit("Pagellus_acarne", DisplacedStart);
        Assert.InRange(measures.Number("loss_sb"), 0, 0.0733);
        Assert.Equal("TRUE", measures["converged"]);
        Assert.Equal("nothing", Result("parameters").Single(row => row["parameter"] == "E_Hj")["determined_by"]);
    }

    [Fact]
    public void A_round_of_Nelder_Mead_does_as_well_as_DEBtool_and_says_that_it_has_not_converged()
    {
        CsvRow measures =
            Fit("Pagellus_acarne", [.. DisplacedStart, "--method", "nelder-mead", "--rounds", "1", "--no-intervals"]);
        Assert.InRange(measures.Number("loss_sb"), 0, 0.0800);
        Assert.Equal("FALSE", measures["converged"]);
    }

    [Theory]
    [InlineData("Thunnus_albacares_amp", "yellowfin")]
    [InlineData("Thunnus_albacares_amp", "abj")]
    [InlineData("Thunnus_orientalis_amp", "abj")]
    public void The_real_tuna_data_are_fitted_better_than_their_start(string data, string model)
    {
        double start = Fit(data, "--model", model, "--free", "none").Number("loss_sb");
        CsvRow measures = Fit(data, "--model", model, "--starts", "2", "--no-intervals");
        Assert.Equal("TRUE", measures["converged"]);
        Assert.InRange(measures.Number("loss_sb"), 0, start);
        Assert.InRange(measures.Number("mre"), 0, 0.15);
    }

    private static JsonNode Reference(string name) =>
        JsonNode.Parse(File.ReadAllText(Prerequisites.Shared($"deb/reference/{name}.json")))!;

    private static string DataOf(string species) => Prerequisites.Shared($"deb/data/calibration/{species}.json");

    private static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(number => (double)number!)];

    private CsvRow Fit(string species, params string[] options) => Run(DataOf(species), options);

    private CsvRow Run(string data, params string[] options)
    {
        CliResult.Succeeds(["deb", "fit", data, .. options, "--no-report", "--out", _folder["out"]]);
        return Result("measures")[0];
    }

    private IReadOnlyList<CsvRow> Result(string table) => CsvRow.ReadAll(_folder[$"out/{table}.csv"]);
}
