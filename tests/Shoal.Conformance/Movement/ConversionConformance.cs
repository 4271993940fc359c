using System.Globalization;
using System.Text.Json.Nodes;
using MathNet.Numerics.LinearAlgebra;
using Shoal.Formats.Multifan;
using Shoal.Movement;

namespace Shoal.Conformance.Movement;

public sealed class ConversionConformance : IDisposable
{
    private const string Block = "movement-matrices-for-MFCL.txt";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("quarterly")]
    [InlineData("annual_ages_merged")]
    [InlineData("regions_reordered")]
    [InlineData("one_season")]
    [InlineData("empty_region")]
    [InlineData("albacore_48")]
    public void Conversions_by_numbers_match_the_recomputation(string name)
    {
        CliResult run = Convert(name);
        AssertNumbers(Reference($"{name}.numbers.txt"), _folder[Block], 1e-12);
        Assert.Equal(name == "empty_region", run.Messages.Contains("region 4 is empty", StringComparison.Ordinal));
        foreach (var column in CsvRow.ReadAll(_folder["probabilities.csv"])
            .GroupBy(row => (row["period"], row["age_group"], row["from_region"])))
        {
            Near.Absolute(1, column.Sum(row => row.Number("probability")), 1e-12);
        }
    }

    [Theory]
    [InlineData("quarterly")]
    [InlineData("annual_ages_merged")]
    public void Conversions_by_biomass_match_seamove(string name)
    {
        Convert(name, "--weighting", "biomass");
        AssertNumbers(Reference($"{name}.seamove.txt"), _folder[Block], 2e-7);
        Assert.Equal(
            Numbers(Reference($"{name}.seamove.txt")),
            MovementFiles.ReadMatrices(Reference($"{name}.seamove.txt")).Values);
    }

    [Fact]
    public void Our_own_simulation_gives_the_albacore_matrices()
    {
        string parameters = new ReferenceRun("alb_polygons").Parameters;
        CliResult.Succeeds("movement", "simulate", parameters, "--no-report", "--out", _folder["run"]);
        CliResult.Succeeds(
            "movement", "convert", _folder["run"], "--age-groups", "5-148/3", "--no-report", "--out", _folder["out"]);
        AssertNumbers(Reference("albacore_48.numbers.txt"), _folder[$"out/{Block}"], 1e-5);
        Assert.Equal(
            ["R1", "R2", "R3", "R4"], MovementFiles.ReadMatrices(_folder["out/probabilities.csv"]).RegionNames);
    }

    [Fact]
    public void The_albacore_assessment_gives_its_movement_analysis()
    {
        CliResult.Succeeds("movement", "read", Assessment("alb2024_09.par"), "--no-report", "--out", _folder.Root);
        double[] expected = Numbers(Assessment("alb2024_movement_analysis.txt"));
        double[] actual =
            [.. CsvRow.ReadAll(_folder["movement_analysis.csv"]).Select(row => row.Number("fish_per_thousand"))];
        Assert.Equal(expected.Length, actual.Length);
        Near.Absolute(0, expected.Zip(actual, (a, b) => Math.Abs(a - b)).Max(), 0.05);
    }

    [Theory]
    [InlineData("alb2024/plot-09.par.rep.gz", 12, 2)]
    [InlineData("skj2014/plot-12.par.rep.gz", 16, 5)]
    [InlineData("skj2022/plot-09.par.rep.gz", 16, 8)]
    [InlineData("yft2023/plot-11.par.rep.gz", 40, 5)]
    public void A_report_leads_to_the_matrices_of_its_par_file(string report, int ages, int regions)
    {
        MovementMatrices matrices = MovementFiles.ReadMatrices(Prerequisites.Shared($"stock/data/mfcl/{report}"));
        Assert.Equal((4, ages, regions), (matrices.PeriodCount, matrices.AgeGroupCount, matrices.RegionCount));
    }

    [Fact]
    public void Skipjack_matrices_are_read_the_way_round_that_their_rates_imply()
    {
        string path = Assessment("skj2022_movement.txt");
        var file = new MultifanText(File.ReadAllText(path), path);
        List<double[]> incidence = file.Require("Incidence matrix").Rows();
        MovementMatrices matrices = MovementBlock.Read(file);
        foreach ((int period, double[] rates) in file.Require("diff_coffs movement coefficients").Rows().Index())
        {
            Matrix<double> system = Matrix<double>.Build.DenseIdentity(8);
            var pairs = from donor in Enumerable.Range(0, 8)
                        from to in Enumerable.Range(0, 8)
                        where donor != to && incidence[Math.Min(donor, to)][Math.Abs(donor - to) - 1] == 1
                        select (donor, to);
            foreach (((int donor, int to), double rate) in pairs.Zip(rates))
            {
                (system[donor, donor], system[to, donor]) = (system[donor, donor] + rate, -rate);
            }

            Assert.All(system.Inverse().EnumerateIndexed(), entry =>
                Near.Absolute(entry.Item3, matrices.Probability(period, 15, entry.Item2, entry.Item1), 1e-14));
        }
    }

    [Fact]
    public void A_par_file_given_its_own_matrices_keeps_every_byte()
    {
        var par = new MovementParRewriter(Assessment("alb2024_09.par"));
        Assert.Equal(File.ReadAllBytes(Assessment("alb2024_09.par")), par.With(par.Existing()));
    }

    [Fact]
    public void The_albacore_par_file_takes_new_matrices_and_nothing_else()
    {
        string[] command =
        [
            "movement", "convert", new ReferenceRun("alb_polygons").Expected, "--par", Assessment("alb2024_09.par"),
            "--age-groups", "5-148/12", "--seasons", "4,1,2,3", "--no-report", "--out", _folder.Root,
        ];
        Assert.Contains("12 age classes and 2 regions", CliResult.Refused(command), StringComparison.Ordinal);
        CliResult.Succeeds([.. command, "--region-groups", "1+2,3+4"]);

        string[] before = File.ReadAllLines(Assessment("alb2024_09.par"));
        string[] after = File.ReadAllLines(_folder["alb2024_09.par"]);
        int first = Array.IndexOf(before, "# movement matrices ") + 1, end = first + 4 * 12 * 3;
        Assert.Equal([.. before[..first], .. File.ReadAllLines(_folder[Block])[1..], .. before[end..]], after);
        Assert.Equal(4 * 12 * 4, CsvRow.ReadAll(_folder["comparison.csv"]).Count);
    }

    private static string Reference(string name) => Prerequisites.Shared($"movement/reference/convert/{name}");

    private static string Assessment(string name) => Prerequisites.Shared($"movement/data/mfcl/{name}");

    private CliResult Convert(string name, params string[] more)
    {
        JsonNode spec = JsonNode.Parse(File.ReadAllText(Reference("cases.json")))!.AsArray()
            .Single(node => (string?)node!["name"] == name)!;
        return CliResult.Succeeds([
            "movement", "convert", Reference((string)spec["fluxes"]!), "--no-report", "--out", _folder.Root,
            "--years", $"{spec["years"]![0]}-{spec["years"]![1]}",
            .. Groups("age_groups"), .. Groups("region_groups"), .. Groups("seasons"), .. more,
        ]);

        string[] Groups(string key) => spec[key] is JsonArray groups
            ? ["--" + key.Replace('_', '-'), string.Join(',', groups.Select(g => string.Join('+', g!.AsArray())))]
            : [];
    }

    private static void AssertNumbers(string expectedPath, string actualPath, double tolerance)
    {
        double[] expected = Numbers(expectedPath), actual = Numbers(actualPath);
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(expected.Zip(actual), pair => Near.Absolute(pair.First, pair.Second, tolerance));
    }

    private static double[] Numbers(string path) =>
    [
        .. File.ReadLines(path).Where(line => !line.StartsWith('#'))
            .SelectMany(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            .Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
    ];
}
