using Shoal.FoodWebs.Dynamics;

namespace Shoal.FoodWebs;

/// <summary>The FEISTY model of fish and squid in a water column.</summary>
public static class FoodWebModel
{
    /// <summary>
    /// Runs one column from a cold start for the setup's usual number of years. Calls are independent, and safe from
    /// any number of threads.
    /// </summary>
    /// <exception cref="InputException">An input is out of range, or the inputs contradict each other.</exception>
    /// <exception cref="ArithmeticException">The solver could not meet its tolerance.</exception>
    public static ColumnResult Run(WaterColumn column)
    {
        ArgumentNullException.ThrowIfNull(column);
        var web = new FoodWeb(column);
        return ColumnRun.Of(web, web.ColdStart()).Result;
    }
}
