namespace Shoal.TestSupport;

/// <summary>Assertions on numbers that say what was compared. NaN never passes.</summary>
public static class Near
{
    public static void Relative(double expected, double actual, double tolerance, string what = "value") =>
        Absolute(expected, actual, tolerance * Math.Abs(expected), what);

    public static void Absolute(double expected, double actual, double tolerance, string what = "value")
    {
        if (!(Math.Abs(actual - expected) <= tolerance))
        {
            Assert.Fail($"{what}: expected {expected:R} within {tolerance:G3}, found {actual:R}");
        }
    }
}
