using System.Text;
using Shoal.Formats.Multifan;
using Shoal.Movement;

namespace Shoal.Tests.Movement;

public sealed class ConvertCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    /// <summary>
    /// Of the light fish in region 1 a tenth leave, and of the heavy ones half. Region 2 is empty in June.
    /// </summary>
    public ConvertCommandTests()
    {
        WriteFluxes(0, 1, "# 2001-3-15\n9\t1\t\n2\t2\t\n# 2001-6-15\n1\t1\t\n0\t0\t\n");
        WriteFluxes(1, 10, "# 2001-03-15\r\n50 50\r\n0 40\r\n# 2001-06-15\r\n10 10\r\n0 0\r\n");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("numbers", 6.0 / 20)]
    [InlineData("biomass", 51.0 / 110)]
    public void Ages_are_summed_before_shares_are_taken(string weighting, double leaving)
    {
        CliResult.Succeeds(Convert("--age-groups", "0-1", "--weighting", weighting));
        Near.Absolute(leaving, Result().Probability(0, 0, fromRegion: 0, toRegion: 1), 1e-15);
        string recipientTwo = File.ReadAllLines(_folder["out/movement-matrices-for-MFCL.txt"])[3];
        Assert.StartsWith($" {MovementBlock.Format(leaving)} ", recipientTwo, StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_of_weights_replaces_those_in_the_files()
    {
        CliResult.Succeeds(
            Convert("--age-groups", "0-1", "--weights", _folder.Write("w.csv", "Age;weight_kg\n0;2,5\n1;2,5\n")));
        Near.Absolute(51.0 / 110, Result().Probability(0, 0, 0, 1), 1e-15);
        AssertRefused("no age class 1", "--weights", _folder.Write("short.csv", "age,weight_kg\n0,1\n"));
        AssertRefused("above 0", "--weights", _folder.Write("zero.csv", "age,weight_kg\n0,1\n1,0\n"));
    }

    [Theory]
    [InlineData("biomass", "0,1\n1,10", "weights is not used")]
    [InlineData("numbers", "1,1\n2,10", "If the weights count from 1")]
    public void Weights_that_are_unused_or_shifted_get_a_warning(string weighting, string rows, string warning)
    {
        string weights = _folder.Write("w.csv", $"age,weight_kg\n{rows}\n");
        CliResult run =
            CliResult.Succeeds(Convert("--age-groups", "1", "--weighting", weighting, "--weights", weights));
        Assert.Contains(warning, run.Messages, StringComparison.Ordinal);
        Near.Absolute(0.5, Result().Probability(0, 0, 0, 1), 1e-15);
    }

    [Fact]
    public void Periods_and_regions_come_in_the_order_given_and_an_empty_donor_stays()
    {
        CliResult run = CliResult.Succeeds(Convert("--seasons", "2,1", "--region-groups", "2,1", "--age-groups", "0"));
        Assert.Contains("Donor region 2 is empty", run.Messages, StringComparison.Ordinal);
        MovementMatrices matrices = Result();
        Assert.Equal([1, 0.5, 0, 0.5, 0.5, 0.1, 0.5, 0.9], matrices.Values);
        Assert.Equal([(0, 0, 0)], matrices.EmptyDonors);
        Assert.Equal([2, 1], matrices.Seasons!.Select(season => season.Single()));
    }

    [Theory]
    [InlineData("--years", "2000-2001", "no year 2000. They have 2001")]
    [InlineData("--seasons", "1,2,3", "no quarter 3")]
    [InlineData("--age-groups", "0-2", "no age class 2")]
    [InlineData("--age-groups", "0-1,1", "age class 1 twice")]
    [InlineData("--age-groups", "1-0", "backwards")]
    [InlineData("--age-groups", "0;1", "is not a number")]
    [InlineData("--region-groups", "0,1", "no region 0")]
    public void Groups_that_do_not_fit_are_refused(string option, string value, string cause) =>
        AssertRefused(cause, option, value);

    [Theory]
    [InlineData("# 2001-3-15\n1 1\n1 1\n", "only one has 2001-06-15")]
    [InlineData("# 2001-3-15\n1 1\n1 1\n# 2001-6-15\n1 1\n", "truncated")]
    [InlineData("# 2001-3-15\n1\t1\t\n1\t1\t\n# 2001-6-15\n1\t1\t\n1\t2.28", "truncated")]
    [InlineData("# 2001-3-15\n1 nan\n1 1\n", "line 8, column 2: found 'nan'")]
    [InlineData("# 2001-3-15\n1 1 1\n", "found 3 values")]
    [InlineData("# 2001-4-15\n1 1\n1 1\n", "last month of a quarter")]
    [InlineData("# 2001-3-15\n9 -1\n1 1\n# 2001-6-15\n1 1\n1 1\n", "negative")]
    public void A_faulty_flux_file_is_refused(string blocks, string cause)
    {
        WriteFluxes(1, 10, blocks);
        AssertRefused(cause);
    }

    [Fact]
    public void A_gap_in_the_ages_is_refused()
    {
        File.Move(_folder["in/skj_FluxesRegion_age1.txt"], _folder["in/skj_FluxesRegion_age10.txt"]);
        AssertRefused("no age class 1-9");
    }

    [Fact]
    public void A_par_file_keeps_its_line_ends_and_odd_bytes()
    {
        string Par(string flag, string matrix) =>
            $"# caf\u00e9\r\n# age flags\r\n{string.Concat(Enumerable.Repeat(" 0", 113))}  {flag} 0\r\n# movement " +
            "matrices \r\n" +
            $"# Movement period 1  age class 1\r\n{matrix}\r\n# age dependent movement coefficients\r\n 1 2";
        string path = _folder.Write("00.par", Encoding.Latin1.GetBytes(Par("0", "1\t0\r\n 0 1 ")));
        CliResult.Succeeds(Convert("--par", path, "--seasons", "1", "--age-groups", "0"));
        Assert.Equal(
            Par("1", "9.00000000000000e-01\t5.00000000000000e-01\r\n 1.00000000000000e-01 5.00000000000000e-01 "),
            File.ReadAllText(_folder["out/00.par"], Encoding.Latin1));
        Near.Absolute(-0.1, CsvRow.ReadAll(_folder["out/comparison.csv"])[0].Number("difference"), 1e-15);
        AssertRefused("has 1 movement periods, 1 age classes and 2 regions", "--par", path);

        string placeholders = _folder.Write("zeros.par", Par("0", "0 0\r\n0 0"));
        CliResult.Succeeds(Convert("--par", placeholders, "--seasons", "1", "--age-groups", "0"));
        Assert.Equal([0.9, 0.5, 0.1, 0.5], MovementFiles.ReadMatrices(_folder["out/zeros.par"]).Values);
    }

    [Fact]
    public void A_transposed_block_and_a_newer_table_are_refused()
    {
        AssertRefused("column 1 sums to 1.4", "--compare", _folder.Write(
            "block.txt", "# movement matrices\n# Movement period 1 age class 1\n0.9 0.1\n0.5 0.5\n"));
        AssertRefused("newer Shoal", "--compare", _folder.Write(
            "p.csv", "period,age_group,from_region,to_region,probability,format_version\n1,1,1,1,1,2\n"));
    }

    [Fact]
    public void The_report_compares_two_sets_of_matrices()
    {
        CliResult.Succeeds(Convert());
        CliResult read = CliResult.Succeeds(
            "movement", "read", _folder["out/movement-matrices-for-MFCL.txt"], "--compare",
            _folder["out/probabilities.csv"],
            "--out", _folder["read"]);
        Assert.Contains("by 0 at most", read.Output, StringComparison.Ordinal);
        Assert.True(File.Exists(_folder["read/figures/probabilities.png"]));
    }

    [Theory]
    [InlineData("1-3, 4-6,7", "1-3|4-6|7")]
    [InlineData("2-9/3,10", "2-4|5-7|8-9|10")]
    [InlineData("6,1+2 + 4:5", "6|1-2+4-5")]
    public void Groups_are_read_as_people_type_them(string text, string expected) =>
        Assert.Equal(expected, string.Join('|', NumberList.ReadGroups(text, "groups").Select(NumberList.Write)));

    private void WriteFluxes(int age, int weightKg, string blocks) => _folder.Write(
        $"in/skj_FluxesRegion_age{age}.txt",
        $"Regional fluxes predicted for skj\nMean age(months) {age}.5\nMean length(cm) 45\nMean weight(kg) " +
        $"{weightKg}\n" +
        $"Nb.regions 2 \n\n{blocks}");

    private string[] Convert(params string[] more) =>
        ["movement", "convert", _folder["in"], "--no-report", "--out", _folder["out"], .. more];

    private MovementMatrices Result() => MovementFiles.ReadMatrices(_folder["out/probabilities.csv"]);

    private void AssertRefused(string cause, params string[] more) =>
        Assert.Contains(cause, CliResult.Refused(Convert(more)), StringComparison.Ordinal);
}
