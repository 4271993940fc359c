namespace Shoal.Tests.Wisconsin;

public sealed class WisconsinRunCommandTests : IDisposable
{
    private const string Header =
        "species,initial_g,mode,target,last_day,temperature,diet,prey_energy,predator_energy\n";
    private const string Files = "temperature.csv,diet.csv,prey_energy.csv,predator_energy.csv\n";

    private readonly TempFolder _folder = new();

    public WisconsinRunCommandTests()
    {
        foreach (string file in Directory.GetFiles(Path.Combine(Prerequisites.Repository, "examples", "wisconsin")))
        {
            File.Copy(file, _folder[Path.GetFileName(file)]);
        }
    }

    [Fact]
    public void The_example_runs_with_a_report()
    {
        CliResult.Succeeds("wisconsin", "run", "--out", _folder["out"]);

        Near.Relative(3500, CsvRow.ReadAll(_folder["out/runs.csv"])[0].Number("final_g"), 1e-9);
        Assert.True(File.Exists(_folder["out/figures/energy-budget.svg"]));
    }

    [Fact]
    public void Days_and_prey_add_up_to_each_runs_totals()
    {
        IReadOnlyList<CsvRow> runs = Run();

        foreach (string table in new[] { "daily", "by_prey" })
        {
            ILookup<string, CsvRow> parts = CsvRow.ReadAll(_folder[$"out/{table}.csv"]).ToLookup(row => row["run"]);
            Assert.All(runs, run => Near.Relative(
                run.Number("population_consumption_g"),
                parts[run["run"]].Sum(row => row.Number("population_consumption_g")),
                1e-10));
        }
    }

    [Fact]
    public void Runs_that_fail_say_why_while_the_others_finish_and_shards_agree()
    {
        _folder.Write(
            "runs.csv",
            $"{Header}Walleye,700,Weight,9e9,365,{Files}Walleye,700,Weight,800,400,{Files}"
            + $"Walleye,700,Weight,800,365,{Files}");

        IReadOnlyList<CsvRow> runs = Run();

        Assert.Equal(
            [("no_solution", false), ("invalid", false), ("ok", true)],
            runs.Select(run => (run["status"], run.Has("p"))));
        Assert.Contains("needs days 1 to 400", runs[1]["note"], StringComparison.Ordinal);
        CliResult.ShardsMergeToTheSameFiles("wisconsin", "run", _folder["runs.csv"]);
    }

    [Fact]
    public void A_design_file_of_Fish_Bioenergetics_4_and_prey_in_another_order_give_the_same_result()
    {
        double expected = Run()[0].Number("consumption_g");
        _folder.Write("Main Inputs/Prey_E.csv", "day,minnows,mayflies,Notes\r1,4300,3600,May\r365,4300,3600,");
        _folder.Write(
            "runs.csv",
            "NRun,Run_Name,Species_Num,Initial_W,fit.to,fit.to.value,First_day,Last_day,Oxycal,calc.spawn,"
            + "T_File,Diet_File,Prey_E_File,Pred_E_File,Mort_File,Reprod_File\n"
            + "1,A,89,700,Weight,950,1,365,13560,FALSE,temperature.csv,diet.csv,Main " +
                "Inputs/Prey_E.csv,predator_energy.csv,NA,spawning.csv\n");

        Assert.Equal(expected, Run()[0].Number("consumption_g"));
    }

    [Fact]
    public void A_setting_changes_a_parameter_for_every_run() =>
        Near.Relative(
            Run()[0].Number("consumption_g"),
            Run("--set", "CA=0.5", "--set", "FG=1.262", "--set", "UG=-0.598")[0].Number("consumption_g"),
            1e-9);

    [Theory]
    [InlineData("temperature.csv", "day,t\n1,277\n365,290\n", "kelvin")]
    [InlineData("temperature.csv", "day,t\n1,4\n1,5\n", "each day once")]
    [InlineData("temperature.csv", "day,t\n1,4\n100,5\n", "covers days 1 to 100")]
    [InlineData("diet.csv", "day,mayflies,minnows\n1,0.5,0.1\n365,0.5,0.5\n", "add up to 0.6")]
    [InlineData("prey_energy.csv", "day,mayflies,minnows\n1,3.6,4.3\n", "kJ/g")]
    [InlineData("prey_energy.csv", "day,minnows,smelt\n1,3600,4300\n365,3600,4300\n", "do not match")]
    [InlineData("runs.csv", Header + "Tuna,700,Weight,800,365," + Files, "line 2")]
    [InlineData("runs.csv", Header + "Walleye,700,Length,800,365," + Files, "Ration_prey")]
    public void Bad_input_is_refused(string file, string text, string expected)
    {
        _folder.Write(file, text);

        Assert.Contains(
            expected,
            CliResult.Refused("wisconsin", "run", _folder["runs.csv"], "--out", _folder["out"]),
            StringComparison.Ordinal);
    }

    public void Dispose() => _folder.Dispose();

    private IReadOnlyList<CsvRow> Run(params string[] more)
    {
        CliResult.Succeeds(["wisconsin", "run", _folder["runs.csv"], .. more, "--no-report", "--out", _folder["out"]]);
        return CsvRow.ReadAll(_folder["out/runs.csv"]);
    }
}
