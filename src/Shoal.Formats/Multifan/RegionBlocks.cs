namespace Shoal.Formats.Multifan;

/// <summary>
/// A quantity that a report gives by age (across), period (down) and region (one block after another).
/// </summary>
/// <param name="Rows">For each block, for each period, the value at each age.</param>
/// <param name="FittedPeriods">The periods before the first projected one.</param>
internal sealed record RegionBlocks(List<double[]>[] Rows, int FittedPeriods)
{
    public static RegionBlocks Read(MultifanBlock heading, MultifanLayout layout)
    {
        var rows = new List<double[]>[layout.PartOfBlock.Length];
        int fitted = layout.Periods;
        MultifanBlock block = heading;
        for (int region = 0; region < rows.Length; region++)
        {
            int ages = layout.Ages[layout.PartOfBlock[region]];
            block = block.Next is { } next && next.Is($"Region {region + 1}")
                ? next
                : throw block.Error(
                    $"expected '# Region {region + 1}' after it, as the file declares {rows.Length} regions");
            rows[region] = NonNegativeRows(block, ages);
            if (block.Next is { } projection && projection.Is("Projected years"))
            {
                fitted = Math.Min(fitted, rows[region].Count);
                rows[region].AddRange(NonNegativeRows(block = projection, ages));
            }

            if (rows[region].Count != layout.Periods)
            {
                throw block.Error(
                    $"found {rows[region].Count} rows, but the file declares {layout.Periods} time periods");
            }
        }

        return block.Next is { } extra && extra.Is($"Region {rows.Length + 1}")
            ? throw extra.Error($"the file declares only {rows.Length} regions")
            : new RegionBlocks(rows, fitted);
    }

    private static List<double[]> NonNegativeRows(MultifanBlock block, int ages)
    {
        List<double[]> rows = block.Rows(ages);
        int bad = rows.FindIndex(HasNegative);
        return bad < 0 ? rows : throw block.Error($"row {bad + 1} holds {rows[bad].Min()}; expected none negative");
    }

    private static bool HasNegative(double[] row)
    {
        foreach (double value in row)
        {
            if (value < 0)
            {
                return true;
            }
        }

        return false;
    }
}
