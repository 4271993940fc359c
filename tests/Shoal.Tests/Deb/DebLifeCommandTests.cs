using Shoal.Deb;
using Shoal.Formats.Deb;

namespace Shoal.Tests.Deb;

public sealed class DebLifeCommandTests : IDisposable
{
    private const string Collection = """
        species,common_name,model,edition,p_Am,v,kap,p_M,E_G,k_J,E_Hb,E_Hj,E_Hp,T_A,del_M
        Piscis_fictus,made-up fish,abj,2022,120,0.02,0.8,18,5230,0.002,0.3,3,9000,8000,0.2
        Piscis_fictus,made-up fish,std,2017,200,0.02,0.8,18,5230,0.002,0.3,,9000,8000,0.2
        Piscis_alius,other fish,hex,2022,100,0.02,0.8,18,5230,0.002,0.3,3,9000,8000,0.2
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_example_writes_a_report_with_the_energy_budget()
    {
        Assert.Contains("195 cm", CliResult.Succeeds("deb", "life", "--out", _folder["out"]).Output);
        Assert.True(File.Exists(_folder["out/figures/energy_budget.svg"]));
        Assert.Contains("Table 4", File.ReadAllText(_folder["out/report.html"]));
    }

    [Fact]
    public void The_library_gives_the_same_fish_as_the_command()
    {
        Live("--species", "chinook", "--food", "0.9", "--temperature", "12", "--ages", "1500");
        (CsvRow row, FishAtAge fish) =
            (Result("trajectory")[0], DebSpecies.Published("chinook").Grow(0.9, 12, 1500)[0]);
        string[] columns = ["age_d", "length_cm", "wet_weight_g", "food_g_d", "ration_pct"];
        Assert.Equal(
            columns.Select(row.Number),
            [fish.AgeDays, fish.LengthCm, fish.WetWeightG, fish.FoodGramsPerDay, fish.RationPercent]);
    }

    [Fact]
    public void A_collection_gives_the_newest_edition_and_says_so()
    {
        string table = _folder.Write("species.csv", Collection);
        Assert.Contains("the newest, 2022", Live("--parameters", table, "--species", "Made-up Fish").Messages);
        Assert.Equal("abj", Result("traits")[0]["model"]);

        Live("--parameters", table, "--species", "piscis fictus", "--edition", "2017", "--set", "p_M=20");
        Near.Relative(0.8 * 200 / 20, Result("traits")[0].Number("L_i"), 1e-12);
    }

    [Theory]
    [InlineData("Piscis_alius", "line 4, column 'model'")]
    [InlineData("Piscis_fictos", "nearest name is 'Piscis_fictus'")]
    [InlineData(null, "choose one species")]
    public void A_collection_refuses_a_species_that_it_cannot_give(string? species, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(
            () => DebParameterFile.Read(_folder.Write("s.csv", Collection), species)).Message);

    [Theory]
    [InlineData("p.toml", "p_Am = 90")]
    [InlineData("p.toml", "model = 'tuna'\n[parameters]\np_Am = 90")]
    [InlineData("p.txt", "{\"parameters\": {\"p_Am\": 90}}")]
    [InlineData("p.csv", "Parameter;Value\np_Am;90,0")]
    public void A_file_may_change_a_few_parameters(string name, string text) => Assert.Equal(
        DebSpecies.Yellowfin.With("p_Am", 90).Parameters, DebParameterFile.Read(_folder.Write(name, text)).Parameters);

    [Theory]
    [InlineData("p.json", "{\"format_version\": 2, \"parameters\": {\"v\": 1}}", "newer Shoal")]
    [InlineData("p.csv", "parameter,value,format_version\nv,1,2", "newer Shoal")]
    [InlineData("p.json", "{\"parameters\":\n{\"p_am\": 90}}",
        "line 2: unknown parameter 'p_am'. The nearest valid name is 'p_Am'")]
    [InlineData("p.json", "{\"parameters\": {\"v\": 0,02}}", "not valid JSON")]
    [InlineData("p.json", "{\"parameters\": {\"v\": 1, \"v\": 2}}", "twice")]
    [InlineData("p.json", "{\"model\": \"abj\", \"parameters\": {\"v\": 1}}", "needs kap")]
    [InlineData("p.toml", "T_ref = 20", "kelvin")]
    [InlineData("p.toml", "z = 5\np_Am = 80", "not both")]
    public void A_faulty_parameter_file_is_refused(string name, string text, string message) =>
        Assert.Contains(message, Refused("--parameters", _folder.Write(name, text)));

    [Theory]
    [InlineData("--temperature 299", "kelvin")]
    [InlineData("--food 93", "percentage")]
    [InlineData("--food 0", "--start-reserve")]
    [InlineData("--food 0.001", "before birth")]
    [InlineData("--start-length 920", "another unit")]
    [InlineData("--start-length 90 --start-weight 9000", "not both")]
    [InlineData("--set kap=83", "below 1")]
    [InlineData("--set p_am=80", "'p_Am'")]
    [InlineData("--set E_Hj=1e9", "out of order")]
    [InlineData("--set T_L=280", "T_AL")]
    [InlineData("--species chinook --set p_T=10", "no surface maintenance")]
    [InlineData("--species chinook --set E_Hy=10", "no such parameter")]
    [InlineData("--species dodo", "Oncorhynchus_tshawytscha")]
    public void Impossible_options_are_refused(string options, string message) =>
        Assert.Contains(message, Refused(options.Split(' ')));

    [Fact]
    public void A_parameter_file_may_hold_distributions()
    {
        string file = _folder.Write("p.toml", "p_Am = 'normal(82.56, 1)'");
        Live("--parameters", file, "--ages", "400", "--draws", "8");
        Assert.Contains(Directory.GetFiles(_folder["out"]), path => Path.GetFileName(path).Contains("uncertainty"));
    }

    [Fact]
    public void Conditions_may_be_given_by_their_first_or_their_last_day()
    {
        string[] options = ["--start-length", "80", "--temperature", "25", "--ages", "50,10,30", "--conditions"];
        Live([.. options, _folder.Write("from.csv", "day,f\n0,1\n20,0.7\n40,0.9")]);
        string fromFirstDays = File.ReadAllText(_folder["out/trajectory.csv"]);
        Live([.. options, _folder.Write("until.csv", "until_day,f\n20,1\n40,0.7\n50,0.9")]);
        Assert.Equal(fromFirstDays, File.ReadAllText(_folder["out/trajectory.csv"]));
        Assert.Equal(["ok", "ok", "starving"], Result("trajectory").Select(row => row["status"]));
        Assert.Contains(
            "where the conditions end", Refused([.. options, _folder.Write("short.csv", "until_day,f\n20,1")]));
    }

    [Fact]
    public void Death_and_unreached_events_leave_empty_cells_with_a_reason()
    {
        Assert.Contains("starves to death", Live("--start-length", "100", "--food", "0", "--ages", "5,20").Messages);
        Assert.Equal([("starving", true), ("dead", false)],
            Result("trajectory").Select(row => (row["status"], row.Has("length_cm"))));
        Assert.Equal("no_birth", Result("traits")[0]["status"]);

        Assert.Contains("never reaches puberty", Live("--food", "0.7").Messages);
        Assert.Equal("not_reached", Result("events").Single(row => row["event"] == "puberty")["status"]);
    }

    private CliResult Live(params string[] options) =>
        CliResult.Succeeds(["deb", "life", .. options, "--no-report", "--out", _folder["out"]]);

    private string Refused(params string[] options) =>
        CliResult.Refused(["deb", "life", .. options, "--out", _folder["refused"]]);

    private IReadOnlyList<CsvRow> Result(string table) => CsvRow.ReadAll(_folder[$"out/{table}.csv"]);
}
