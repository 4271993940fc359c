namespace Shoal.Reports.Figures;

/// <summary>The stretch of an axis that is shown, in positions (logarithms on a log axis).</summary>
internal sealed record AxisRange(Axis Axis, double Low, double High)
{
    private const double Margin = 0.04;

    public double Span => High - Low;

    /// <summary>Keeps the axis's own limits and fits the missing ones to <paramref name="values"/>.</summary>
    public static AxisRange Fit(Axis axis, IEnumerable<double> values)
    {
        double? fixedLow = Limit(axis, axis.Min), fixedHigh = Limit(axis, axis.Max);
        (double low, double high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (double position in values.Select(axis.PositionOf).Where(double.IsFinite))
        {
            (low, high) = (Math.Min(low, position), Math.Max(high, position));
        }

        low = fixedLow ?? (double.IsFinite(low) ? low : fixedHigh ?? 0);
        high = Math.Max(low, fixedHigh ?? high);
        bool flat = high - low <= 1e-9 * (Math.Abs(high) + (axis.Kind == AxisKind.Log ? 1 : 0));
        double margin = flat ? RoomAround(axis, high) : axis.Tight ? 0 : Margin * (high - low);
        bool keepLow = fixedLow is not null && !(flat && fixedHigh is not null);
        bool keepHigh = fixedHigh is not null && !flat;
        return new AxisRange(axis, keepLow ? low : low - margin, keepHigh ? high : high + margin);
    }

    /// <summary>0 at the low end and 1 at the high end.</summary>
    public double ShareOf(double position) => (position - Low) / Span;

    private static double? Limit(Axis axis, double? value) =>
        value is { } given && double.IsFinite(axis.PositionOf(given)) ? axis.PositionOf(given) : null;

    private static double RoomAround(Axis axis, double position) =>
        axis.Kind == AxisKind.Linear && position != 0 ? 0.1 * Math.Abs(position) : 1;
}
