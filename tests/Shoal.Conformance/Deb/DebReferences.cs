using Shoal.Deb;

namespace Shoal.Conformance.Deb;

internal static class DebReferences
{
    public static IReadOnlyList<CsvRow> Rows(string file) => CsvRow.ReadAll(Prerequisites.Shared($"deb/{file}"));

    /// <summary>The species whose parameters stand in a row, under their symbols.</summary>
    public static DebSpecies SpeciesOf(CsvRow row)
    {
        DebModel model = DebModelNames.Parse(row["model"])!.Value;
        return DebSpecies.Create(row["species"], model, row.Columns
            .Where(column => row.Has(column) && DebSymbol.Named(column)?.BelongsTo(model) == true)
            .ToDictionary(column => column, row.Number));
    }
}
