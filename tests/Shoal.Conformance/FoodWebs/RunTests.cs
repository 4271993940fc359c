using static Shoal.Conformance.FoodWebs.FoodWebReference;

namespace Shoal.Conformance.FoodWebs;

/// <summary>Whole runs, through the command.</summary>
public sealed class RunTests
{
    [Theory]
    [InlineData("squid_runs.csv")]
    [InlineData("official_runs.csv")]
    [InlineData("global_sample_runs.csv")]
    public void Mean_biomass_yield_and_spawners_match_the_peers(string file)
    {
        using TempFolder results = Run("run", PathOf(file));
        IReadOnlyList<CsvRow> expected = Rows(file), actual = CsvRow.ReadAll(results["columns.csv"]);

        Assert.Equal(expected.Select(row => row["case"]), actual.Select(row => row["case"]));
        Assert.Empty(expected[0].Columns.Except(actual[0].Columns).Except(["tol"]));
        List<(double Swing, double Difference)> differences = [];
        foreach ((CsvRow want, CsvRow found) in expected.Zip(actual))
        {
            double tolerance = want.Number("tol"), swing = want.Number("swing");
            differences.Add((swing, AssertBiomass(want, found, tolerance, want["case"])));
            AssertBiomass(want, found, tolerance, want["case"], "yield_");
            AssertBiomass(want, found, tolerance, want["case"], "ssb_");
            Assert.Equal(swing < 0.01, found["regime"] == "steady");
            if (want.Has("metabolic_loss"))
            {
                Near.Relative(want.Number("metabolic_loss"), found.Number("metabolic_loss"), tolerance, want["case"]);
            }
        }

        Report($"{file}, steady", differences.Where(run => run.Swing < 0.01).Select(run => run.Difference));
        Report($"{file}, others", differences.Where(run => run.Swing >= 0.01).Select(run => run.Difference));
    }

    [Fact]
    public void The_first_twenty_years_with_squid_match()
    {
        using TempFolder results = Run("run");
        ILookup<string, CsvRow> series = CsvRow.ReadAll(results["series.csv"]).ToLookup(row => row["case"]);

        Report("first years", [.. Rows("squid_first_20_years.csv").Select(want =>
            AssertBiomass(
                want, series[ExampleCase(want)].ElementAt(want.Whole("year")), 1e-4, $"year {want["year"]}"))]);
    }

    [Fact]
    public void Monthly_forcing_matches_the_package()
    {
        using TempFolder results = Run("run", "--forcing", Data("seasonal_forcing.csv"), "--set", "years=20");
        IReadOnlyList<CsvRow> expected = Rows("seasonal_runs.csv"), actual = CsvRow.ReadAll(results["series.csv"]);

        static string Time(CsvRow row) => $"site {row["site"]}, {row["year"]}-{row["month"]}";
        Assert.Equal(expected.Select(Time), actual.Select(Time));
        Report("seasons", [.. expected.Zip(actual, (want, found) => AssertBiomass(want, found, 1e-4, Time(want)))]);
    }

    [Fact]
    public void Daily_netcdf4_forcing_is_near_its_monthly_means()
    {
        using TempFolder results = Run(
            "run", "--forcing", Data("cobalt_daily_3_sites.nc"), "--set", "years=12", "--set", "from_year=11",
            "--variable", "szprod=0.5*zoo_mort,lzprod=0.5*zoo_mort,dfbot=POC");

        foreach ((int index, CsvRow site) in CsvRow.ReadAll(results["columns.csv"]).Index())
        {
            double monthly = Rows("seasonal_runs.csv")
                .Where(row => row.Whole("site") == index + 1 && row.Whole("year") == 12).Average(TotalBiomass);
            Near.Relative(monthly, site.Number("total_biomass"), 0.02, site["case"]);
        }
    }

    [Fact]
    public void Rates_by_class_and_fluxes_match_the_squid_paper()
    {
        using TempFolder results = Run("run");
        var classes = CsvRow.ReadAll(results["classes.csv"]).ToDictionary(row => (row["case"], row["class"]));
        var fluxes =
            CsvRow.ReadAll(results["fluxes.csv"]).ToDictionary(row => (row["case"], row["predator"], row["prey"]));

        foreach (IGrouping<string, CsvRow> run in Rows("squid_classes.csv").Where(r => r["class"] != "spare")
            .GroupBy(ExampleCase))
        {
            string[] columns =
                ["mass_g", "biomass", "feeding_level", "predation_mortality", "peak_depth_day", "peak_depth_night"];
            Report(run.Key,
                [.. columns.Select(column => AssertColumn(run, row => classes[(run.Key, row["class"])], column))]);
        }

        foreach (IGrouping<string, CsvRow> run in Rows("squid_fluxes.csv").GroupBy(ExampleCase))
        {
            CsvRow Found(CsvRow row) => fluxes[(run.Key, row["predator"], row["prey"])];
            Report(run.Key, [AssertColumn(run, Found, "consumption"), AssertColumn(run, Found, "paper_line_weight")]);
        }
    }

    [Fact]
    public void Depth_profiles_match_the_squid_paper()
    {
        using TempFolder results = Run("run", "--setup", "squid", "--set", "depth=500");
        IReadOnlyList<CsvRow> expected = Rows("squid_vertical_500m.csv"),
            actual = CsvRow.ReadAll(results["profiles.csv"]);

        // The reference has eight digits, so its shares are compared as they are and not against the largest.
        Assert.Equal(expected.Count, actual.Count);
        foreach ((CsvRow want, CsvRow found) in expected.Zip(actual))
        {
            Assert.All(want.Columns, column => Near.Absolute(want.Number(column), found.Number(column), 1e-8, column));
        }
    }

    private static double AssertColumn(IGrouping<string, CsvRow> run, Func<CsvRow, CsvRow> found, string column) =>
        AssertVector(
        run.Select(row => row.Number(column)),
        run.Select(row => found(row).Number(column)),
        run.Key == "shelf with squid" ? 5e-2 : 1e-3,
        $"{run.Key} {column}");

    private static string ExampleCase(CsvRow row) =>
        $"{(row.Whole("depth") == 50 ? "shelf" : "open ocean")} "
        + $"{(row.Whole("with_squid") == 1 ? "with" : "without")} squid";
}
