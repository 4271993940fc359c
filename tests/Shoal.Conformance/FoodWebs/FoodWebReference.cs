namespace Shoal.Conformance.FoodWebs;

/// <summary>The food web's reference files, and the rule by which a run passes.</summary>
internal static class FoodWebReference
{
    public static readonly string[] Groups = ["smallPel", "mesoPel", "largePel", "midwPred", "demersals", "squid"];

    public static string Data(string name) => Prerequisites.Shared($"foodweb/data/{name}");

    public static string PathOf(string name) => Prerequisites.Shared($"foodweb/reference/{name}");

    public static IReadOnlyList<CsvRow> Rows(string name) => CsvRow.ReadAll(PathOf(name));

    /// <summary>Runs a foodweb command and returns the folder of its results.</summary>
    public static TempFolder Run(params string[] arguments)
    {
        var folder = new TempFolder();
        CliResult.Succeeds(["foodweb", .. arguments, "--out", folder.Root, "--no-report"]);
        return folder;
    }

    public static double TotalBiomass(CsvRow row) => Groups.Where(row.Has).Sum(row.Number);

    /// <summary>Every group is within the tolerance as a share of the total; returns the largest share found.</summary>
    public static double AssertBiomass(
        CsvRow expected, CsvRow actual, double tolerance, string what, string prefix = "")
    {
        double scale = Math.Max(TotalBiomass(expected), 0.001), worst = 0;
        foreach (string column in Groups.Select(group => prefix + group).Where(expected.Has))
        {
            Near.Absolute(expected.Number(column), actual.Number(column), tolerance * scale, $"{what} {column}");
            worst = Math.Max(worst, Math.Abs(expected.Number(column) - actual.Number(column)) / scale);
        }

        return worst;
    }

    /// <summary>
    /// Every entry is within the tolerance as a share of the largest; returns the largest share found.
    /// </summary>
    public static double AssertVector(
        IEnumerable<double> expected, IEnumerable<double> actual, double tolerance, string what)
    {
        double[] want = [.. expected], found = [.. actual];
        Assert.Equal(want.Length, found.Length);
        double scale = want.Max(Math.Abs);
        for (int i = 0; i < want.Length; i++)
        {
            Near.Absolute(want[i], found[i], tolerance * scale, $"{what}[{i}]");
        }

        return scale == 0 ? 0 : want.Zip(found, (a, b) => Math.Abs(a - b)).Max() / scale;
    }

    public static void Report(string what, IEnumerable<double> differences) =>
        TestContext.Current.TestOutputHelper?.WriteLine($"{what}: at most {differences.DefaultIfEmpty().Max():G2}");
}
