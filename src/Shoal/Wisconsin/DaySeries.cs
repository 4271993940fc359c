namespace Shoal.Wisconsin;

/// <summary>An input given on some days: one or more named columns of values, in order of day.</summary>
/// <param name="Source">How errors name it.</param>
/// <param name="Days">Strictly increasing.</param>
/// <param name="Names">The columns, such as the kinds of prey.</param>
/// <param name="Columns">For each name, a value for each day.</param>
internal sealed record DaySeries(string Source, double[] Days, string[] Names, double[][] Columns)
{
    public void RequireCovers(int firstDay, int lastDay)
    {
        if (Days[0] > firstDay || Days[^1] < lastDay)
        {
            throw new InputException(
                $"{Source} covers days {Days[0]} to {Days[^1]}, but the run needs days {firstDay} to {lastDay}.");
        }
    }

    /// <summary>
    /// The value on the line between the rows around a day; past the last row, the last line goes on.
    /// </summary>
    public double Linear(int column, double day)
    {
        double[] values = Columns[column];
        int row = RowOnOrBefore(day);
        if (Days[row] == day || values.Length == 1)
        {
            return values[row];
        }

        row = Math.Min(row, values.Length - 2);
        return values[row] + ((values[row + 1] - values[row]) * (day - Days[row]) / (Days[row + 1] - Days[row]));
    }

    /// <summary>The value of the latest row, which holds until the next.</summary>
    public double Held(int column, double day) => Columns[column][RowOnOrBefore(day)];

    private int RowOnOrBefore(double day)
    {
        int found = Array.BinarySearch(Days, day);
        return found >= 0 ? found : Math.Max(0, ~found - 1);
    }
}
