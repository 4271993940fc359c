using System.Text.Json;
using Shoal.FoodWebs;
using Shoal.FoodWebs.Dynamics;
using Shoal.FoodWebs.Habitats;
using Shoal.Numerics;
using Shoal.Numerics.Simd;
using static Shoal.Conformance.FoodWebs.FoodWebReference;

namespace Shoal.Conformance.FoodWebs;

public sealed class FixedStateTests
{
    private const double Tolerance = 1e-10;

    [Theory]
    [InlineData("squid_fixed_state.json", 6)]
    [InlineData("official_fixed_state.json", 17)]
    public void Parameters_and_rates_match_the_peers(string file, int cases)
    {
        using var document = JsonDocument.Parse(File.ReadAllText(PathOf(file)));
        Assert.Equal(cases, document.RootElement.GetArrayLength());
        List<double> differences = [];
        foreach (JsonElement reference in document.RootElement.EnumerateArray())
        {
            var web = new FoodWeb(ColumnOf(reference.GetProperty("input")));
            string name = reference.GetProperty("case").ToString();
            Assert.Equal(
                reference.GetProperty("names").EnumerateArray().Skip(4).Select(state => state.ToString()),
                web.Classes.Skip(4).Select(size => size.Name));
            differences.AddRange(Compare(reference, Parameters(web), name));
            foreach (JsonElement point in reference.GetProperty("points").EnumerateArray())
            {
                double[] state = Numbers(point.GetProperty("state"));
                differences.AddRange(Compare(point, Rates(web, state), name));
                differences.Add(AssertVector(Numbers(point.GetProperty("dudt")), Fast(web, state), Tolerance, name));
            }
        }

        Report(file, differences);
    }

    [Fact]
    public void The_regional_temperatures_are_those_of_the_package()
    {
        IReadOnlyList<CsvRow> rows = CsvRow.ReadAll(Data("temperature_profiles.csv"));
        foreach ((int region, string name) in new[] { (1, "tropical"), (2, "temperate"), (3, "boreal") })
        {
            var profile = RegionalProfiles.Of(region);
            AssertVector(rows.Select(r => r.Number(name)), rows.Select(r => profile.Interpolate(r.Number("depth_m"))),
                Tolerance, name);
        }
    }

    private static List<(string, IEnumerable<double>)> Parameters(FoodWeb web) =>
    [
        ("mc", web.Classes.Select(size => size.MassG).Skip(4)),
        ("mLower", web.Classes.Select(size => size.LowerG).Skip(4)),
        ("mUpper", web.Classes.Select(size => size.UpperG).Skip(4)), ("psi", web.ReproductionShare),
        ("V", web.Clearance),
        ("Cmax", web.MaxIntake), ("metabolism", web.Metabolism), ("mortF", web.Fishing), ("u0", web.ColdStart()),
        ("K", [.. web.Resources.Production, 0]),
        ("theta", Enumerable.Range(0, web.Size).SelectMany(i => web.PreferencesOf(i).ToArray())),
    ];

    private static List<(string, IEnumerable<double>)> Rates(FoodWeb web, double[] state)
    {
        var rates = new ClassRates(web, state);
        GroupBudget[] budgets = [.. web.Groups.Select(rates.Budget)];
        return
        [
            ("dudt", rates.Change), ("f", rates.FeedingLevel[4..]), ("mortpred", rates.Predation),
            ("Fin", rates.Inflow[4..]),
            ("Fout", rates.Outflow[4..]), ("Repro", rates.Reproduction[4..]),
            ("totGrazing", budgets.Select(b => b.Grazing)),
            ("totLoss", budgets.Select(b => b.Loss)), ("totMort", budgets.Select(b => b.Mortality)),
            ("totRepro", budgets.Select(b => b.Reproduction)),
        ];
    }

    private static double[] Fast(FoodWeb web, double[] state)
    {
        using var arena = LaneArena.Rent();
        return WebKernel<PortableLanes>.ChangeAt(web, state, arena);
    }

    /// <summary>The sizes of the resources are left out: the basic setups have none.</summary>
    private static List<double> Compare(
        JsonElement reference, List<(string Name, IEnumerable<double> Values)> vectors, string name) =>
    [
        .. vectors.Where(vector => reference.TryGetProperty(vector.Name, out _)).Select(vector => AssertVector(
            Numbers(reference.GetProperty(vector.Name)).Skip(vector.Name is "mc" or "mLower" or "mUpper" ? 4 : 0),
            vector.Values,
            Tolerance,
            $"{name} {vector.Name}")),
    ];

    private static double[] Numbers(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Array => [.. element.EnumerateArray().SelectMany(Numbers)],
        JsonValueKind.Number => [element.GetDouble()],
        _ => [double.NaN],
    };

    private static WaterColumn ColumnOf(JsonElement input) => input.EnumerateObject().Aggregate(
        new WaterColumn(FoodWebSetup.Squid),
        (column, property) => property.Name switch
        {
            "setup" => column with { Setup = SetupNames.Find(property.Value.ToString())!.Value },
            "fished" => column with { Fished = property.Value.ToString() },
            _ => ColumnInputs.Find(property.Name)!.With(column, property.Value.GetDouble()),
        });
}
