namespace Shoal.Conformance.Deb;

public sealed class DebLifeTests : IDisposable
{
    private static readonly string[] Traits =
        ["E_0", "a_b", "a_j", "a_p", "L_b", "L_j", "L_p", "L_i", "s_M", "Ww_i", "r_B", "R_i"];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Tuna_events_match_the_recomputation()
    {
        IReadOnlyList<CsvRow> expected = DebReferences.Rows("reference/tuna_life_events.csv");
        foreach (var life in expected.GroupBy(row => (row["f"], row["temperature_c"])))
        {
            Live("--food", life.Key.Item1, "--temperature", life.Key.Item2, "--ages", "1");
            IReadOnlyList<CsvRow> events = Result("events");
            Assert.Equal(life.Select(row => row["event"]), events.Select(row => row["event"]));
            Assert.All(
                life.Zip(events), pair => Matches(pair.First, pair.Second, pair.First.Columns.Except(["event"]), 1e-3));
        }
    }

    [Fact]
    public void The_tuna_trajectory_matches_the_recomputation()
    {
        IReadOnlyList<CsvRow> expected = DebReferences.Rows("reference/tuna_trajectory.csv");
        Live("--food", "0.93", "--temperature", "26", "--ages", string.Join(',', expected.Select(row => row["age_d"])));
        Assert.Equal(expected.Count, Result("trajectory").Count);
        Assert.All(
            expected.Zip(Result("trajectory")), pair => Matches(pair.First, pair.Second, pair.First.Columns, 1e-3));
    }

    [Fact]
    public void A_tuna_goes_through_changing_food_and_starvation()
    {
        IReadOnlyList<CsvRow> expected = DebReferences.Rows("reference/tuna_changing_food.csv");
        Live("--conditions", Prerequisites.Shared("deb/reference/tuna_changing_food.csv"), "--start-length", "90",
            "--start-reserve", "0.93");
        IReadOnlyList<CsvRow> found = Result("trajectory");
        Assert.All(expected, row => Matches(
            row,
            found.Single(day => day.Number("age_d") == row.Number("until_day")),
            ["f", "temperature_c", "length_cm", "e", "E_R_j", "wet_weight_g"],
            1e-3));
    }

    [Fact]
    public void Table_4_matches_the_paper_and_the_recomputation()
    {
        Live("--ages", "1");
        foreach ((CsvRow paper, CsvRow found) in DebReferences.Rows("reference/paper_table4.csv").Zip(Result("table4")))
        {
            Matches(paper, found, ["data", "paper_model"], 0);
            Assert.Equal(paper.Has("recomputed_f093"), found.Has("shoal"));
            if (found.Has("shoal"))
            {
                double tolerance = paper.Number("tolerance_to_paper_pct") / 100;
                Near.Relative(paper.Number("recomputed_f093"), found.Number("shoal"), 1e-3, paper["quantity"]);
                Near.Relative(paper.Number("paper_model"), found.Number("shoal"), tolerance, paper["quantity"]);
            }
        }
    }

    [Fact]
    public void Std_and_abj_traits_match_DEBtool()
    {
        string[] lines = File.ReadAllLines(Prerequisites.Shared("deb/reference/debtool_life_history.csv"));
        foreach ((int index, CsvRow row) in DebReferences.Rows("reference/debtool_life_history.csv").Index())
        {
            string parameters = _folder.Write("species.csv", $"{lines[0]}\n{lines[index + 1]}\n");
            Live("--parameters", parameters, "--food", row["f"], "--temperature", row["temperature_c"], "--ages", "1");
            Matches(row, Result("traits")[0], row.Columns.Except(["species", "model"]), 1e-3);
        }
    }

    [Fact]
    public void Traits_match_the_statistics_that_Add_my_Pet_published()
    {
        string table = Prerequisites.Shared("deb/data/amp_fish_parameters.csv");
        foreach (CsvRow row in DebReferences.Rows("reference/amp2017_statistics.csv"))
        {
            Live("--parameters", table, "--species", row["species"], "--edition", "2017", "--ages", "1");
            Matches(row, Result("traits")[0], ["f", "temperature_c", .. Traits.Where(row.Has)], 0.01);
        }
    }

    private static void Matches(CsvRow expected, CsvRow found, IEnumerable<string> columns, double tolerance)
    {
        foreach (string column in columns)
        {
            Assert.True(
                expected.Has(column) == found.Has(column), $"{column}: '{expected[column]}' and '{found[column]}'");
            if (expected.Has(column))
            {
                Near.Relative(expected.Number(column), found.Number(column), tolerance, column);
            }
        }
    }

    private void Live(params string[] options) =>
        CliResult.Succeeds(["deb", "life", .. options, "--no-report", "--out", _folder["out"]]);

    private IReadOnlyList<CsvRow> Result(string table) => CsvRow.ReadAll(_folder[$"out/{table}.csv"]);
}
