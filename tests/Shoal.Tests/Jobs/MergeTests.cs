namespace Shoal.Tests.Jobs;

public sealed class MergeTests : IDisposable
{
    private const string Fish = """
        id,release_date,release_length_cm,recapture_date,recapture_length_cm
        A,2020-01-01,60,2020-07-01,80
        B,2020-01-01,70,2020-09-01,95
        C,2020-02-01,50,2020-05-01,61
        """;

    private readonly TempFolder _folder = new();

    public MergeTests()
    {
        _folder.Write("fish.csv", Fish);
        Shard("1/2", "one");
        Shard("2/2", "two");
    }

    [Fact]
    public void Merging_in_any_order_gives_the_tables_and_the_report()
    {
        CliResult.Succeeds("merge", _folder["two"], _folder["one"], "--out", _folder["all"]);

        Assert.Equal(["A", "B", "C"], CsvRow.ReadAll(_folder["all/fish.csv"]).Select(row => row["id"]));
        Assert.DoesNotContain("--shard", File.ReadAllText(_folder["all/report.html"]));
    }

    [Fact]
    public void A_missing_shard_is_named() => Assert.Contains("shard 2/2 is missing", Refusal("one"));

    [Fact]
    public void A_repeated_shard_is_named() => Assert.Contains("shard 1/2 is repeated", Refusal("one", "one", "two"));

    [Theory]
    [InlineData("2/2", "27")]
    [InlineData("2/3", "26")]
    public void A_foreign_shard_is_named(string shard, string temperature)
    {
        Shard(shard, "other", temperature);

        Assert.Contains($"{_folder["other"]} is foreign", Refusal("one", "other"));
    }

    [Fact]
    public void A_damaged_shard_is_named()
    {
        _folder.Write("two/shard.jobs", File.ReadAllBytes(_folder["two/shard.jobs"])[..^1]);

        Assert.Contains("run shard 2/2 again", Refusal("one", "two"));
    }

    [Fact]
    public void An_input_that_has_changed_is_named()
    {
        _folder.Write("fish.csv", Fish.Replace("95", "96", StringComparison.Ordinal));

        Assert.Contains("fish.csv: the shards read this input", Refusal("one", "two"));
    }

    [Fact]
    public void A_shard_whose_records_have_changed_folders_is_foreign()
    {
        ShardWithRecords("1/2", "first", celsiusOfA: 20, celsiusOfB: 28);
        ShardWithRecords("2/2", "second", celsiusOfA: 28, celsiusOfB: 20);

        Assert.Contains("is foreign", Refusal("first", "second"));

        void ShardWithRecords(string shard, string name, int celsiusOfA, int celsiusOfB)
        {
            _folder.Write("tags/A/record.csv", $"date,temperature_c\n2020-03-01,{celsiusOfA}\n");
            _folder.Write("tags/B/record.csv", $"date,temperature_c\n2020-03-01,{celsiusOfB}\n");
            string[] fit = ["tags", "fit", _folder["fish.csv"], "--temperatures", _folder["tags"]];
            CliResult.Succeeds([.. fit, "--shard", shard, "--out", _folder[name]]);
        }
    }

    public void Dispose() => _folder.Dispose();

    private void Shard(string shard, string name, string temperature = "26") => CliResult.Succeeds(
        "tags", "fit", _folder["fish.csv"], "--temperature", temperature, "--shard", shard, "--out", _folder[name]);

    private string Refusal(params string[] shards)
    {
        string messages =
            CliResult.Refused(["merge", .. shards.Select(name => _folder[name]), "--out", _folder["all"]]);
        Assert.False(Directory.Exists(_folder["all"]));
        return messages;
    }
}
