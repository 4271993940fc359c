using Shoal.FoodWebs.Batches;
using Shoal.Formats.NetCdf;

namespace Shoal.Formats.FoodWebs;

/// <summary>Makes a grid and a calendar from the coordinates of a NetCDF file.</summary>
internal static class NetCdfAxes
{
    /// <summary>The grid, if longitude and latitude are axes of their own.</summary>
    public static LonLatGrid? Grid(NetCdfVariable? longitude, NetCdfVariable? latitude)
    {
        if (longitude?.Dimensions is not [var across] || latitude?.Dimensions is not [var up] || across.Name == up.Name
            || across.Length * up.Length == 1)
        {
            return null;
        }

        // A regional axis may run through the date line or the prime meridian.
        double[] longitudes = longitude.ReadAll(), latitudes = latitude.ReadAll();
        for (int i = 1; i < longitudes.Length; i++)
        {
            longitudes[i] -= 360 * Math.Round((longitudes[i] - longitudes[i - 1]) / 360);
        }

        return !IsMonotonic(longitudes) || longitudes.Max() - longitudes.Min() >= 360
            ? throw longitude.Error("expected longitudes in order, with none repeated")
            : IsMonotonic(latitudes) ? new LonLatGrid(longitudes, latitudes)
            : throw latitude.Error("expected latitudes in order, with none repeated");
    }

    private static bool IsMonotonic(double[] axis) =>
        axis.Zip(axis.Skip(1)).All(pair => pair.First < pair.Second)
            || axis.Zip(axis.Skip(1)).All(pair => pair.First > pair.Second);

    /// <summary>Shares the time steps out among the whole years that they cover.</summary>
    public static int[] StepsInYears(NetCdfVariable time)
    {
        double daysInYear =
            time.Text("calendar") switch { "360_day" => 360, "noleap" or "365_day" => 365, _ => 365.25 };
        double unitsInYear = time.Units?.Split(' ')[0].ToUpperInvariant().TrimEnd('S') switch
        {
            "YEAR" => 1,
            "MONTH" => 12,
            "DAY" => daysInYear,
            "HOUR" => 24 * daysInYear,
            "SECOND" => 86_400 * daysInYear,
            _ => throw time.Error("expected units such as 'days since 2000-01-01'"),
        };
        double[] times = time.ReadAll();
        int count = times.Length;
        double step = (times[^1] - times[0]) / (count - 1), span = count * step / unitsInYear;
        int years = (int)Math.Round(span);
        bool isEven = times.Zip(times.Skip(1)).All(pair => Math.Abs(pair.Second - pair.First - step) < 0.15 * step);
        return isEven && years >= 1 && years <= count && Math.Abs(span - years) < Math.Max(0.5 * span / count, 0.004)
            ? [.. Enumerable.Range(0, years)
                .Select(year => (int)((((year + 1L) * count) / years) - ((long)year * count / years)))]
            : throw time.Error(
                $"the steps cover {span:G4} years; expected even steps of at most a year that fill whole years");
    }
}
