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

    [Fact]
    public void A_seasonal_stock_synthesis_model_keeps_its_total()
    {
        string stay = _folder.Write("stay.csv", "period,age_group,from_region,to_region,probability\n1,1,1,1,1");
        string[] stock = [Prerequisites.Shared("stock/data/ss3/io_skipjack"), "--species", "skipjack", "--no-report"];
        CliResult.Succeeds(["stock", "consume", .. stock, "--out", _folder["alone"]]);
        string oldest = CsvRow.ReadAll(_folder["alone/by_age.csv"])[^1]["age"];

        CliResult.Succeeds([
            "stock", "origins", .. stock, "--movement", stay, "--seasons", "1-4", "--age-groups", $"0-{oldest}",
            "--out", _folder["out"],
        ]);

        CsvRow last = CsvRow.ReadAll(_folder["out/origins_by_year.csv"])[^1];
        CsvRow alone = CsvRow.ReadAll(_folder["alone/by_year.csv"]).Single(row => row["year"] == last["year"]);
        Near.Relative(alone.Number("q_average_t"), last.Number("q_average_t"), 1e-12);
        Assert.InRange(last.Number("q_recruits_t"), 1, last.Number("q_average_t") / 2);
    }

    public void Dispose() => _folder.Dispose();
}
