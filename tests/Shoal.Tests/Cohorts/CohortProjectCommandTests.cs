using Shoal.Cohorts;
using Shoal.Formats.Cohorts;

namespace Shoal.Tests.Cohorts;

public sealed class CohortProjectCommandTests : IDisposable
{
    private static readonly CohortGrowth Growth = CohortGrowth.Fit(new FeedingTrial(SimulatedTrial.Weighings(1)));

    private readonly TempFolder _folder = new();

    [Fact]
    public void A_saved_fit_reads_back_exactly()
    {
        CohortGrowth read = CohortFitReader.Read(Save(text => text));

        Assert.Equal(Growth.Treatments, read.Treatments);
        Assert.Equal(
            Growth.Models.SelectMany(model => model.Intervals), read.Models.SelectMany(model => model.Intervals));
    }

    [Theory]
    [InlineData("\"format_version\": 1", "\"format_version\": 2", "newer Shoal")]
    [InlineData("shoal cohort fit", "other", "this is not the fit.json")]
    [InlineData("\"sigma\": ", "\"sigma\": -", "treatments[0].intervals[0].intercept.sigma")]
    [InlineData("\"day_from\": 124", "\"day_from\": 120", "the day on which the last interval ends")]
    [InlineData("\"origin\"", "\"other\"", "lacks 'origin'")]
    [InlineData("]", "", "damaged at line")]
    public void A_fit_that_is_newer_or_damaged_is_refused(string old, string edited, string message) => Assert.Contains(
        message, Refused(Save(text => text.Replace(old, edited, StringComparison.Ordinal))));

    [Theory]
    [InlineData("--treatment 90S", "60S, 80S, 100S")]
    [InlineData("--mean 40", "both --mean and --sd")]
    [InlineData("--from-day 100", "one of the days 0, 91, 124, 173, 221")]
    [InlineData("--set harvest.1.day=200", "A harvest is set for day 200")]
    [InlineData("--until-day 0", "must end after it starts")]
    [InlineData("--mortality 5", "per year")]
    [InlineData("--set competition.c=0.5", "leaves the fish no mass")]
    [InlineData("--set competition.phi=1", "competition.c")]
    [InlineData("--set environment.switch=0.1,0.2", "two states (there are 1)")]
    [InlineData("--set environment.growth=1,2 --set environment.transitions=1,1,0,1", "summing to 1")]
    public void A_scenario_that_cannot_be_is_refused(string options, string message) =>
        Assert.Contains(message, Refused(options.Split(' ')));

    [Fact]
    public void A_counted_sample_sets_the_stock_and_the_dates_follow_the_days()
    {
        string start = _folder.Write("stock.csv", "mass_g,count\n280,300\n320,100");

        CliResult.Succeeds(
            "cohort", "project", "--start", start, "--from-day", "124", "--until-day", "200", "--start-date",
            "2027-01-01",
            "--treatment", "80S", "--no-report", "--out", _folder["out"]);

        IReadOnlyList<CsvRow> rows = CsvRow.ReadAll(_folder["out/projection.csv"]);
        Assert.Equal(["2027-01-01", "2027-02-19", "2027-03-18"], rows.Select(row => row["date"]));
        Near.Relative(116, rows[0].Number("biomass_kg"), 1e-12);
    }

    [Fact]
    public void The_example_plan_gives_quantiles_harvests_and_a_report()
    {
        string plan = Path.Combine(Prerequisites.Repository, "examples", "cohort", "farm.toml");

        CliResult.Succeeds("cohort", "project", "--config", plan, "--out", _folder.Root);

        CsvRow biomass = CsvRow.ReadAll(_folder["quantiles.csv"]).Last(row => row["quantity"] == "biomass_kg");
        Assert.True(biomass.Number("q05") < biomass.Number("q95"));
        Assert.Equal(
            ["124", "221"],
            CsvRow.ReadAll(_folder["projection.csv"]).Where(r => r.Number("harvested_kg") > 0).Select(r => r["day"]));
        Assert.Contains("harvested earlier", File.ReadAllText(_folder["report.html"]));
    }

    [Fact]
    public void Harvesting_everything_leaves_rows_that_say_so()
    {
        CliResult.Succeeds(
            "cohort", "project", "--set", "harvest.1.day=173", "--treatment", "60S", "--out", _folder.Root);

        Assert.Equal("no_fish", CsvRow.ReadAll(_folder["projection.csv"])[^1]["status"]);
    }

    public void Dispose() => _folder.Dispose();

    private string Refused(params string[] options) =>
        CliResult.Refused(["cohort", "project", .. options, "--out", _folder["out"]]);

    private string Save(Func<string, string> edit)
    {
        using var stream = new MemoryStream();
        CohortFitFile.Write(Growth, stream);
        return _folder.Write("fit.json", edit(System.Text.Encoding.UTF8.GetString(stream.ToArray())));
    }
}
