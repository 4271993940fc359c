using Shoal.Formats.Configuration;

namespace Shoal.Tests.Configuration;

public sealed class SettingsTests
{
    private const string Toml = """
        p_Am = 80
        ages = [1.5, 30]
        file = "fish.csv"
        [[group]]
        name = "squid"
        prey = { krill = 0.5 }
        [[group]]
        name = "tuna"
        [group.habitat]
        depth = 200
        """;

    [Fact]
    public void Tables_and_arrays_become_dotted_names()
    {
        var settings = Settings.FromToml(Toml, "s.toml", "data");
        IReadOnlyList<Settings> groups = settings.Items("group");

        Assert.Equal(80, settings.Number("p_Am", 1));
        Assert.Equal(0.8, settings.Number("kap", 0.8));
        Assert.Equal([1.5, 30], settings.Numbers("ages")!);
        Assert.Equal(Path.Combine("data", "fish.csv"), settings.OptionalPath("file"));
        Assert.Equal(["squid", "tuna"], groups.Select(group => group.RequiredText("name")));
        Assert.Equal(0.5, groups[0].RequiredNumber("prey.krill"));
        Assert.Equal(200, groups[1].Section("habitat").Whole("depth", 0));
        Assert.Equal(0.8, settings.Resolved["kap"]);
        settings.RefuseUnknown();
    }

    [Fact]
    public void An_unknown_name_is_refused_with_its_line_and_the_nearest_name()
    {
        var settings = Settings.FromToml("kap = 0.5\np_am = 80", "s.toml");
        Array.ForEach(["kap", "p_M", "p_Am"], name => settings.OptionalNumber(name));

        Assert.Equal(
            "s.toml, line 2: unknown setting 'p_am'. The nearest valid name is 'p_Am'.",
            Assert.Throws<InputException>(settings.RefuseUnknown).Message);
    }

    [Theory]
    [InlineData("t = 299", "Is it in kelvin?")]
    [InlineData("t = \"4,5\"", "decimal point")]
    [InlineData("t = nan", "found 'NaN'")]
    [InlineData("\nt = 4,5", "line 2")]
    [InlineData("t = 1\nt = 2", "line 2")]
    [InlineData("t = \"normal(26, 1)\"", "expected a water temperature")]
    [InlineData("u = 1", "'t' is not set")]
    public void A_bad_value_is_refused_with_its_cause(string toml, string cause) => Assert.Contains(
        cause,
        Assert.Throws<InputException>(
            () => Settings.FromToml(toml, "s.toml").RequiredNumber("t", ValueRange.WaterCelsius)).Message);

    [Fact]
    public void A_distribution_gives_its_median_and_then_each_draw()
    {
        KeyValuePair<string, SettingValue>[] given = [new("ages", new SettingValue("1, uniform(2, 4)", "--set"))];
        var medians = new UncertainValues();

        Assert.Equal([1, 3], Settings.Of(given, medians).Numbers("ages")!);
        Assert.Equal("uniform(2, 4)", medians.Close()["ages[2]"].Description);
        Assert.Equal(
            [1, 3.7], Settings.Of(given, new(new Dictionary<string, double> { ["ages[2]"] = 3.7 })).Numbers("ages")!);
    }

    [Fact]
    public void A_distribution_that_would_go_undrawn_is_refused()
    {
        var uncertain = new UncertainValues();
        uncertain.Close();

        Assert.Throws<InputException>(
            () => Settings.Of([new("f", new("beta(2, 2)", "--set"))], uncertain).Number("f", 1));
    }
}
