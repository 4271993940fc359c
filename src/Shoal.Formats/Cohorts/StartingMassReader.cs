using Shoal.Cohorts;
using Shoal.Formats.Tables;

namespace Shoal.Formats.Cohorts;

/// <summary>Reads a cohort's starting masses: one row a fish, or one row a mass with the number of fish.</summary>
internal static class StartingMassReader
{
    private static readonly string[] Count = ["count", "n", "number"];

    public static StartingMasses.Sample Read(string path, ReadOptions options)
    {
        using var table = TableReader.Open(path, options, [.. TrialColumns.Usual.AllNames, .. Count]);
        TableColumn mass = table.Require("mass_g", "weight_g", "mass_kg", "weight_kg");
        TableColumn? count = table.Find(Count), day = table.Find("day", "date");
        double unitG = TrialColumns.GramsPerUnit(mass.Name);
        List<double> masses = [], counts = [];
        string? onlyDay = null;
        while (table.Read())
        {
            if (table.OptionalText(day) is { } own && own != (onlyDay ??= own))
            {
                throw table.Error(day!, $"the masses of a single day, '{onlyDay}'");
            }

            masses.Add(unitG * table.Number(mass, ValueRange.Positive));
            counts.Add(count is null ? 1 : table.Number(count, ValueRange.NonNegative));
        }

        return counts.Sum() > 0
            ? new StartingMasses.Sample([.. masses], [.. counts])
            : throw new InputException($"{path}: every count is 0; expected some fish.");
    }
}
