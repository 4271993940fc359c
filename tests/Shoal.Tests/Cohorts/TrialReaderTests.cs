using Shoal.Cohorts;
using Shoal.Formats.Cohorts;

namespace Shoal.Tests.Cohorts;

public sealed class TrialReaderTests : IDisposable
{
    private const string Long = """
        id,treatment,day,mass_g
        a,A,0,10
        a,A,30,21
        b,A,0,12
        b,A,30,23
        c,A,0,15
        c,A,30,31
        d,A,30,25
        """;

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("id,treatment,mass_g_d30,mass_g_d0\nd,A,25,\na,A,21,10\nb,A,23,12\nc,A,31,15")]
    [InlineData(
        "Diet;Fish;Weight (kg) day 0;Weight (kg) day 30\n"
        + "A;a;0,01;0,021\nA;b;0,012;0,023\nA;c;0,015;0,031\nA;d;NA;0,025")]
    [InlineData("PIT,treatment,W0,W30\na,A,10,21\nb,A,12,23\nc,A,15,31\nd,A,,25", "columns.id=PIT", "columns.mass_g=W")]
    [InlineData(
        "id,food,when,W\na,A,2024-02-01,10\nb,A,2024-02-01,12\nc,A,2024-02-01,15\nd,A,2024-02-01,\na,A,2024-03-02,21\n"
        + "b,A,2024-03-02,23\nc,A,2024-03-02,31\nd,A,2024-03-02,25",
        "columns.treatment=food",
        "columns.date=when",
        "columns.mass_g=W")]
    public void Other_layouts_give_the_results_of_the_long_table(string table, params string[] settings)
    {
        Fit(Long, "long");
        Fit(table, "other", settings);

        Assert.Equal(File.ReadAllText(_folder["long/moments.csv"]), File.ReadAllText(_folder["other/moments.csv"]));
        Assert.Equal(File.ReadAllText(_folder["long/bootstrap.csv"]), File.ReadAllText(_folder["other/bootstrap.csv"]));
    }

    [Theory]
    [InlineData("b,A,30,24", "Fish 'b' is weighed twice on day 30 (lines 5 and 9)")]
    [InlineData("c,B,60,40", "Fish 'c' is under two treatments, 'A' and 'B' (lines 6 and 9)")]
    [InlineData("e,A,0,0", "line 9, column 'mass_g': found '0'")]
    [InlineData("e,A,45000,20", "Is it a date?")]
    [InlineData("e,,0,20", "line 9, column 'treatment'")]
    public void A_faulty_row_is_reported_by_line(string row, string message) => Assert.Contains(
        message,
        Assert.Throws<InputException>(() => TrialReader.Read(_folder.Write("t.csv", $"{Long}\n{row}"))).Message);

    [Theory]
    [InlineData("id,treatment,day,size\na,A,0,1", "--set columns.mass_g=NAME")]
    [InlineData("id,treatment,weight1,weight2\na,A,1,2", "such as 'mass_g_d91'")]
    [InlineData("id,mass_g_d7,mass_g_day7\na,1,2", "both for day 7")]
    [InlineData("id,day,mass_g\na,0,1\nb,0,2\nc,5,3", "No treatment has three fish")]
    [InlineData("id,day,mass_g,census\na,0,1,x\na,1,2,x", "weighed twice in census 'x' (lines 2 and 3)")]
    public void A_table_that_is_no_trial_is_refused(string table, string message) => Assert.Contains(
        message, CliResult.Refused("cohort", "fit", _folder.Write("t.csv", table), "--out", _folder["out"]));

    [Fact]
    public void Treatments_sort_by_the_numbers_in_their_names()
    {
        string[] names = ["0.5%", "1.25%", "1.5%", "60S", "100S", "diet2", "Diet10"];

        var trial = new FeedingTrial(names.Reverse().Select(name => new Weighing(name, name, 0, 1)));

        Assert.Equal(names, trial.Treatments.Select(treatment => treatment.Name));
    }

    [Fact]
    public void A_fate_on_a_row_without_a_mass_counts()
    {
        string path = _folder.Write("t.csv", "id,day,mass_g,removal\na,0,10,\nb,0,11,\na,30,,Died");

        Assert.Equal([Fate.Died, Fate.Unrecorded], TrialReader.Read(path).Treatments[0].Fish.Select(fish => fish.Fate));
    }

    public void Dispose() => _folder.Dispose();

    private void Fit(string table, string name, params string[] settings) => CliResult.Succeeds(
    [
        "cohort", "fit", _folder.Write($"{name}.csv", table), "--no-report", "--out", _folder[name],
        .. settings.SelectMany(setting => (string[])["--set", setting]),
    ]);
}
