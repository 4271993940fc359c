namespace Shoal.Conformance.Coupling;

/// <summary>An assessment's own matrices must carry its numbers from one period to the next.</summary>
public sealed class OriginsConformance : IDisposable
{
    private readonly TempFolder _folder = new();

    // The reports print M with four decimals. Albacore's year holds four moves, whose fishing is known only as a sum.
    [Theory]
    [InlineData("yft2023", "1,2,3,4", 0.01)]
    [InlineData("skj2022", "1,2,3,4", 0.01)]
    [InlineData("skj2014", "2,3,4,1", 0.01)]
    [InlineData("alb2024", "4,1,2,3", 1)]
    public void The_traced_fish_are_where_the_assessment_has_them(string assessment, string seasons, double percent)
    {
        string study = _folder.Write("s.toml", $"""
            [origins]
            command = "stock origins"
            file = '{Prerequisites.Shared($"stock/data/mfcl/{assessment}")}'
            species = "yellowfin"
            seasons = "{seasons}"
            """);

        CliResult.Succeeds("study", study, "--no-report", "--out", _folder["out"]);

        CsvRow answer =
            CsvRow.ReadAll(_folder["out/answers.csv"]).Single(row => row["quantity"] == "misplaced_biomass_pct");
        Assert.InRange(answer.Number("value"), 0, percent);
    }

    [Fact]
    public void Periods_that_do_not_start_in_the_first_quarter_are_noticed() => Assert.Contains(
        "--seasons 2,3,4,1",
        CliResult.Refused(
            "stock",
            "origins",
            Prerequisites.Shared("stock/data/mfcl/skj2014"),
            "--species",
            "skipjack",
            "--out",
            _folder["out"]));

    public void Dispose() => _folder.Dispose();
}
