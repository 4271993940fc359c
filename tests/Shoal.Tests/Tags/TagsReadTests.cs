namespace Shoal.Tests.Tags;

public sealed class TagsReadTests : IDisposable
{
    private const string Etuff = "// data:\n// DateTime,VariableID,VariableValue,VariableName,VariableUnits\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Time,Depth,Internal Temperature,External Temperature\n" +
        "23:59:59 13-Mar-2021,5,29,20\n00:00:00 14-Mar-2021,5,29,22")]
    [InlineData("Log:\nRec #,Date ,Time, IntTemp [C], ExtTemp [C]\n" +
        "0,3/13/2021, 1:00:00,29,20\n1,3/14/2021, 1:00:00,29,22")]
    [InlineData("Date & Time;Temp(°C);Depth(m)\n" +
        "13.03.2021 04:00;20,0;1,5\n13.03.2021 08:00;NA;2\n14.03.2021 04:00;22,0;3")]
    [InlineData(Etuff + "2021-03-13 01:00:00,6,20,temperature,Celsius\n" +
        ",9,7,tempMin,Celsius\n2021-03-14,6,22,temperature,Celsius")]
    [InlineData("Date & Time,Temperature(Â°C)\n2021-03-13,20\n2021-03-14,22")]
    [InlineData("#,\"Date Time, GMT-07:00\",Temp ℃\n1,03/13/21 01:00:00 PM,20\n2,03/14/21 01:00:00 PM,22")]
    public void Each_makers_layout_gives_the_water_temperature(string text)
    {
        CliResult run = CliResult.Succeeds(Arguments(text));

        Assert.Equal(["2021-03-13 20", "2021-03-14 22"], Means());
        Assert.DoesNotContain("warning", run.Messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("date,IntTemp [C]\n2021-03-13,29")]
    [InlineData(Etuff + "2021-03-13 01:00:00,7,29,internalTemperature,Celsius")]
    public void An_internal_sensor_is_used_with_a_warning(string text)
    {
        Assert.Contains("internal sensor", CliResult.Succeeds(Arguments(text)).Messages, StringComparison.Ordinal);
        Assert.Equal(["2021-03-13 29"], Means());
    }

    [Fact]
    public void Options_choose_the_column_the_date_order_and_the_deployment()
    {
        const string Text = "date,probe\n01/03/2021,-999\n02/03/2021,20\n03/03/2021,21\n04/03/2021,35";
        CliResult.Succeeds(
            [.. Arguments(Text), "--column", "probe", "--date-order", "dmy",
                "--from", "2021-03-02", "--to", "2021-03-03"]);

        Assert.Equal(["2021-03-02 20", "2021-03-03 21"], Means());
    }

    [Fact]
    public void Tags_in_one_file_are_not_pooled()
    {
        CliResult.Succeeds(Arguments("DeployID,Day,Temperature\na,2021-03-13,20\nb,2021-03-13,10\na,2021-03-13,22"));

        Assert.Equal(["2021-03-13 21", "2021-03-13 10"], Means());
    }

    [Fact]
    public void Rows_joined_from_several_files_are_not_pooled()
    {
        CliResult.Succeeds(Arguments("file,date,mean_c\na.csv,2021-03-13,20\nb.csv,2021-03-13,10"));

        Assert.Equal(["2021-03-13 20", "2021-03-13 10"], Means());
    }

    [Theory]
    [InlineData("date,temperature\n2021-03-13,299.2", "line 2, column 'temperature': found '299.2'", "kelvin")]
    [InlineData("date,temperature\n2021-03-13,52\n2021-03-14,55", "mean is 53.5", "Fahrenheit")]
    [InlineData("date,temperature\n03/04/2021,20", "line 2", "--date-order")]
    [InlineData("date,Temperature (℉)\n2021-03-13,35", "℉", "°C")]
    [InlineData("date,probe\n2021-03-13,20", "'probe'", "--column")]
    [InlineData("date,temperature\n2021-03-13,", "no temperatures", "--column")]
    [InlineData("id,date,temperature\na,2021-03-13,20\n,2021-03-14,20", "line 3", "every row")]
    [InlineData(Etuff + "2021-03-13,6,50,temperature,Fahrenheit", "line 3", "Celsius")]
    public void What_cannot_be_read_safely_is_refused(string text, string place, string remedy)
    {
        string message = CliResult.Refused(Arguments(text));

        Assert.Contains(place, message, StringComparison.Ordinal);
        Assert.Contains(remedy, message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_example_says_that_it_is_simulated_and_is_drawn()
    {
        CliResult run = CliResult.Succeeds("tags", "read", "--out", _folder["out"]);

        Assert.Contains("simulated", run.Output, StringComparison.Ordinal);
        Assert.Equal(114, Means().Length);
        Assert.True(File.Exists(_folder["out/figures/temperature.svg"]));
    }

    private string[] Arguments(string text) =>
        ["tags", "read", _folder.Write("tag.csv", text), "--no-report", "--out", _folder["out"]];

    private string[] Means() =>
        [.. CsvRow.ReadAll(_folder["out/daily.csv"]).Select(row => $"{row["date"]} {row["mean_c"]}")];
}
