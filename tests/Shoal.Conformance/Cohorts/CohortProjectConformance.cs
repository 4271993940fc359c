namespace Shoal.Conformance.Cohorts;

public sealed class CohortProjectConformance
{
    [Theory]
    [InlineData("intercept")]
    [InlineData("origin")]
    public void A_saved_fit_projects_the_trial_to_the_moments_of_R(string form)
    {
        using var fit = CohortRun.Fit("king_salmon_long");
        using var projection = new CohortRun("project", fit.Folder, "--form", form);

        CsvRow[] expected = [.. CohortRun.Reference("king_salmon_moments").Where(row => row["form"] == form)];
        Assert.Equal(expected.Length, projection["projection"].Count);
        foreach ((CsvRow moments, CsvRow found) in expected.Zip(projection["projection"]))
        {
            Near.Relative(moments.Number("mean"), found.Number("mean_g"), 1e-6, "mean");
            Near.Relative(moments.Number("sd"), found.Number("sd_g"), 1e-6, "SD");
        }

        // The origin form spreads the cohort far beyond the fish that were seen.
        Assert.Equal(form == "origin", projection.Messages.Contains("extrapolates", StringComparison.Ordinal));
    }

    [Fact]
    public void Repeating_all_losses_leaves_about_as_many_fish_as_the_trial_had()
    {
        using var fit = CohortRun.Fit("king_salmon_wide");
        using var projection = new CohortRun("project", fit.Folder, "--losses", "all", "--form", "power");

        Assert.All(CohortRun.Reference("king_salmon_summary").Zip(projection["projection"]), pair =>
            Near.Relative(pair.First.Number("n"), pair.Second.Number("count"), 0.02, "fish"));
    }
}
