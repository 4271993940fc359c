namespace Shoal.FoodWebs.Batches;

/// <summary>Finds the earlier row that a warm or continued row of a table starts from.</summary>
internal static class StartLinks
{
    /// <summary>
    /// It is the latest earlier row of the same setup, depth and place. Where rows come in pairs with and without
    /// squid, a warm row starts from the previous pair's run without squid, as in Denéchère et al. (2024).
    /// </summary>
    public static ColumnCase Link(ColumnCase row, IReadOnlyList<ColumnCase> earlier)
    {
        if (row.Start == StartKind.Cold || row.SavedState is not null || row.StartsFrom is not null)
        {
            return row;
        }

        int? latest = null;
        for (int index = earlier.Count - 1; index >= 0; index--)
        {
            ColumnCase other = earlier[index];
            if ((other.Column.Setup, other.Column.DepthM, other.Location) != (row.Column.Setup, row.Column.DepthM,
                row.Location))
            {
                continue;
            }

            latest ??= index;
            bool isTwin = other.Column with { WithSquid = row.Column.WithSquid } == row.Column;
            if (row.Start == StartKind.Continue || (other.Column.WithSquid != true && !isTwin))
            {
                return row with { StartsFrom = index };
            }

            // The cold start of a pair is two rows, in either order.
            if (other.Start == StartKind.Cold && !(index > 0 && IsTwinWithoutSquid(earlier[index - 1], other)))
            {
                break;
            }
        }

        return latest is null
            ? row with
            { Problem = "No earlier row of the same setup and depth gives a state to start from; see --warm." }
            : row with { StartsFrom = latest };
    }

    private static bool IsTwinWithoutSquid(ColumnCase row, ColumnCase other) =>
        row.Column == other.Column with { WithSquid = false };
}
