using Shoal.Cli.Hosting;
using Shoal.Reports.Tags;
using Shoal.Results;
using Shoal.Tags;

namespace Shoal.Cli.Tags;

/// <summary>Compares areas within a run: its tables, warnings and summary line.</summary>
internal static class AreaComparisonStep
{
    /// <summary>For a command whose other results must stand even if the rations cannot be compared.</summary>
    public static AreaComparison? TryAddTo(Run run, IReadOnlyList<AreaRation> rations, string? baseline = null)
    {
        try
        {
            return AddTo(run, rations, baseline);
        }
        catch (InputException refusal)
        {
            run.Warn($"The areas are not compared. {refusal.Message}");
            return null;
        }
    }

    public static AreaComparison AddTo(Run run, IReadOnlyList<AreaRation> rations, string? baseline = null)
    {
        var comparison = AreaComparison.Of(rations, baseline);
        foreach (string note in comparison.Notes)
        {
            run.Warn(note);
        }

        foreach (ResultTable table in AreaComparisonTables.All(comparison))
        {
            run.Table(table);
        }

        run.Say(AreaComparisonSection.Answer(comparison));
        return comparison;
    }
}
