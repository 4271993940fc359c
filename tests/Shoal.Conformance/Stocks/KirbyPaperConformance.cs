using static Shoal.Conformance.Stocks.StockRun;

namespace Shoal.Conformance.Stocks;

public sealed class KirbyPaperConformance
{
    private static readonly string[] Costs = ["smr_j_d", "sda_j_d", "amr_min_j_d", "rep_j_d", "grw_j_d"];

    /// <summary>Each rival reading of the paper's units, as the settings that give it.</summary>
    public static TheoryData<string> Readings =>
    [
        "adopted", "AMR in cal/h", "AMR in mg O2/h", "AMR with m and m/s", "SMR in J/h with kg", "SMR in J/h with g",
        "SMR in mg O2/h with g", "14.3 J per mg O2", "all ages mature",
    ];

    [Theory]
    [MemberData(nameof(Readings))]
    public void The_tropical_means_match_under_each_reading_of_the_units(string reading)
    {
        using var folder = new TempFolder();
        List<CsvRow> rows = Reference("unit_readings").FindAll(row => row["reading"] == reading);
        Assert.NotEmpty(rows);
        foreach (CsvRow expected in rows)
        {
            using StockRun run =
                Tropical(expected["stock"], expected["regions"], SettingsFor(reading, expected["stock"], folder));

            Match(
                [expected],
                run["budgets"],
                1e-6,
                "reading",
                "regions",
                "qb_midrange",
                "oldest_smr_pct",
                "oldest_amr_pct",
                "oldest_rep_pct");
            CsvRow oldest = run["by_age"][^1];
            double total = Costs.Sum(oldest.Number);
            Near.Relative(expected.Number("oldest_smr_pct"), 100 * oldest.Number("smr_j_d") / total, 1e-6, "SMR share");
            Near.Relative(
                expected.Number("oldest_amr_pct"), 100 * oldest.Number("amr_min_j_d") / total, 1e-6, "AMR share");
            Near.Relative(expected.Number("oldest_rep_pct"), 100 * oldest.Number("rep_j_d") / total, 1e-6, "REP share");
        }
    }

    [Theory]
    [InlineData("skj2011")]
    [InlineData("yft2023")]
    [InlineData("alb2011")]
    public void Growth_from_the_previous_class_matches_too(string name)
    {
        CsvRow expected =
            Reference("unit_readings", name).Single(row => row["reading"] == "growth from previous class");
        using StockRun run = Tropical(name, expected["regions"]);

        // No setting gives this reading, so each class's ration is rebuilt with the growth term of the class before.
        double prey = 0, previousKg = 0;
        foreach (CsvRow age in run["by_age"])
        {
            double days = 365.0 / Reference("files", name)[0].Whole("periods_per_year");
            double growth = 6e6 * (age.Number("weight_kg") - previousKg) / days;
            double extraGrams = (growth - age.Number("grw_j_d")) / (0.6 * 6000);
            prey += age.Number("q_average_t") * (1 + (extraGrams / age.Number("ration_average_g_d")));
            previousKg = age.Number("weight_kg");
        }

        Near.Relative(expected.Number("q_average_t"), prey, 1e-6);
    }

    [Fact]
    public void The_papers_ranking_holds_and_its_200_million_tonnes_lie_within_the_range()
    {
        using StockRun skipjack =
            Tropical("skj2011", "2 3"), yellowfin = Tropical("yft2023", "2 3 4"), albacore = Tropical("alb2011", "1");

        double[] ratios =
            [.. new[] { albacore, yellowfin, skipjack }.Select(run => run["budgets"][0].Number("qb_average"))];
        Assert.Equal(ratios.Order(), ratios);
        Assert.InRange(200e6, skipjack["budgets"][0].Number("q_min_t"), skipjack["budgets"][0].Number("q_max_t"));
        double[] published = [.. Reference("literature_qb").Select(row => row.Number("qb"))];
        Assert.All(ratios, ratio => Assert.InRange(ratio, published.Min(), published.Max()));
    }

    [Theory]
    [InlineData("skj2022", 20, 5)]
    [InlineData("yft2023", 10, 1)]
    [InlineData("alb2024", 22, 10)]
    public void Counting_deaths_lowers_consumption_by_the_known_percentages(string name, double mean, double growing)
    {
        double ignoring = Prey("ignore");

        Near.Absolute(mean, 100 * (1 - (Prey("mean") / ignoring)), 0.5, "mean numbers");
        Near.Absolute(growing, 100 * (1 - (Prey("growing") / ignoring)), 0.5, "growing ration");

        double Prey(string deaths)
        {
            using var run = new StockRun(Stock(name), "--species", Physiology(name), "--deaths", deaths);
            return run["budgets"][0].Number("q_average_t");
        }
    }

    private static StockRun Tropical(string stock, string regions, params string[] more) =>
        new(
        [
            Stock(stock),
            "--species",
            Physiology(stock),
            "--regions",
            regions.Replace(' ', ','),
            "--years",
            "1972-2004",
            .. more,
        ]);

    private static string[] SettingsFor(string reading, string stock, TempFolder folder)
    {
        (double scale, double exponent) = Physiology(stock) switch
        {
            "skipjack" => (412.0, 0.563),
            "yellowfin" => (286.8, 0.573),
            _ => (293.0, 0.573),
        };
        string[] inGrams = ["--set", $"a_s={scale * Math.Pow(1000, exponent):R}"];
        return reading switch
        {
            "AMR in cal/h" => ["--set", $"a_amr={2.002e-4 * 4.184:R}"],
            "AMR in mg O2/h" => ["--set", $"a_amr={2.002e-4 * 13.56:R}"],
            "AMR with m and m/s" => ["--set", "a_amr=2.002e-12"],
            "SMR in J/h with kg" => ["--set", "oxycal=1"],
            "SMR in J/h with g" => ["--set", "oxycal=1", .. inGrams],
            "SMR in mg O2/h with g" => inGrams,
            "14.3 J per mg O2" => ["--set", "oxycal=14.3"],
            "all ages mature" =>
                ["--maturity", folder.Write(
                    "mature.csv",
                    "age,maturity\n" + string.Concat(Reference("by_age", stock).Select(row => $"{row["age"]},1\n")))],
            _ => [],
        };
    }
}
