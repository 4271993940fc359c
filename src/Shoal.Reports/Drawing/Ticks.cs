using System.Globalization;
using ScottPlot;
using Shoal.Numerics;
using Shoal.Reports.Figures;

namespace Shoal.Reports.Drawing;

/// <summary>Chooses round tick values whose labels do not touch.</summary>
internal static class Ticks
{
    private const float LongestName = 210;

    public static Tick[] For(AxisRange range, float pixels, bool horizontal)
    {
        if (range.Axis.Kind == AxisKind.Category)
        {
            return Categories(range.Axis.Names, pixels);
        }

        // Each kind offers its choices from dense to sparse.
        IEnumerable<IEnumerable<Tick>> choices = range.Axis.Kind switch
        {
            AxisKind.Hidden => [[]],
            AxisKind.Log => Logarithmic(range),
            AxisKind.Date => Dates(range),
            AxisKind.Longitude => Degrees(range, "EW"),
            AxisKind.Latitude => Degrees(range, "NS"),
            _ => Linear(range.Low, range.High, whole: range.Axis.Kind == AxisKind.Whole),
        };
        double slack = 1e-9 * range.Span;
        return choices
            .Select(ticks => ticks.Where(t => t.Position >= range.Low - slack && t.Position <= range.High + slack))
            .Select(ticks => ticks.ToArray())
            .FirstOrDefault(ticks => HaveRoom(ticks, pixels / range.Span, horizontal), []);
    }

    public static float WidestLabel(IEnumerable<Tick> ticks) =>
        ticks.Select(tick => Lettering.Width(tick.Label, Lettering.TickSize)).DefaultIfEmpty(0).Max();

    private static bool HaveRoom(Tick[] ticks, double pixelsPerUnit, bool horizontal)
    {
        Tick[] major = [.. ticks.Where(tick => tick.IsMajor)];
        double needed = horizontal ? Math.Max(WidestLabel(major) + 12, 34) : 24;
        return major.Length <= 11
            && major.Zip(major.Skip(1)).All(p => (p.Second.Position - p.First.Position) * pixelsPerUnit >= needed);
    }

    private static Tick[] Categories(IReadOnlyList<string> names, float pixels)
    {
        int every = Math.Max(1, (int)Math.Ceiling(names.Count * 15 / pixels));
        return [.. names.Index().Where(name => name.Index % every == 0)
            .Select(name => Tick.Major(name.Index, Lettering.Shorten(name.Item, Lettering.TickSize, LongestName)))];
    }

    private static IEnumerable<IEnumerable<Tick>> Linear(double low, double high, bool whole)
    {
        double largest = Math.Max(Math.Abs(low), Math.Abs(high));
        int power = largest is >= 1e7 or < 1e-3 ? (int)Math.Floor(Math.Log10(largest)) : 0;
        return RoundSteps((high - low) / 12).Where(step => !whole || step >= 1).Select(step =>
            Multiples(low, high, step).Select(value => Tick.Major(value, Label(value, step, power, whole))));
    }

    private static string Label(double value, double step, int power, bool whole)
    {
        double unit = Math.Pow(10, power);
        int decimals = Math.Clamp((int)Math.Ceiling(-Math.Log10(step / unit) - 1e-9), 0, 15);
        string digits = (value / unit).ToString((whole ? "F" : "N") + decimals, CultureInfo.InvariantCulture);
        return value == 0 && power != 0
            ? "0"
            : digits.Replace('-', '−') + (power == 0 ? "" : "×" + Readable.PowerOfTen(power));
    }

    private static IEnumerable<IEnumerable<Tick>> Logarithmic(AxisRange range)
    {
        if (range.Span < 0.9)
        {
            return Linear(Math.Pow(10, range.Low), Math.Pow(10, range.High), whole: false).Select(ticks =>
                ticks.Select(tick => Tick.Major(Math.Log10(tick.Position), tick.Label)));
        }

        int[] powers = [.. Multiples(Math.Floor(range.Low), range.High, 1).Select(power => (int)power)];
        bool plain = range.Low > -4 && range.High < 6;
        string Text(int digit, int power) => plain
            ? (digit * Math.Pow(10, power)).ToString("#,0.####", CultureInfo.InvariantCulture)
            : (digit == 1 ? "" : $"{digit}×") + Readable.PowerOfTen(power);
        IEnumerable<Tick> Labelling(int[] digits, int everyPower) =>
            from power in powers
            from digit in Enumerable.Range(1, range.Span <= 8 ? 9 : 1)
            let position = power + Math.Log10(digit)
            select digits.Contains(digit) && power % everyPower == 0
                ? Tick.Major(position, Text(digit, power))
                : Tick.Minor(position);

        int[][] withinDecade = range.Span < 3 ? [[1, 2, 5], [1, 3]] : [];
        int[] strides = [1, 2, 3, 4, 5, 10, 20, 50, 100, 200];
        return [.. withinDecade.Select(digits => Labelling(digits, 1)), .. strides.Select(n => Labelling([1], n))];
    }

    private static IEnumerable<IEnumerable<Tick>> Dates(AxisRange range)
    {
        int[] dayStrides = [1, 2, 3, 7, 14], monthStrides = [1, 2, 3, 4, 6, 12, 24, 60, 120, 240, 600, 1200, 6000];
        double low = Math.Max(range.Low, 0), high = Math.Min(range.High, DateOnly.MaxValue.DayNumber);
        static Tick On(DateOnly date, string format) =>
            Tick.Major(date.DayNumber, date.ToString(format, CultureInfo.InvariantCulture));
        static int MonthOf(double day) => DateOnly.FromDayNumber((int)day) is var d ? (12 * d.Year) + d.Month - 1 : 0;

        IEnumerable<Tick> EveryDays(int days) =>
            Multiples(low, high, days).Select(day => On(DateOnly.FromDayNumber((int)day), "d MMM yyyy"));
        IEnumerable<Tick> EveryMonths(int months) => Multiples(MonthOf(low), MonthOf(high), months)
            .Select(m => On(new DateOnly((int)m / 12, ((int)m % 12) + 1, 1), months < 12 ? "MMM yyyy" : "yyyy"));

        return range.Span < 70
            ? dayStrides.Concat([21, 28, 42]).Select(EveryDays)
            : monthStrides.Where(months => range.Span < 400 * months).Select(EveryMonths);
    }

    private static IEnumerable<IEnumerable<Tick>> Degrees(AxisRange range, string sides)
    {
        double[] steps = [0.01, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 90, 180];
        string Text(double degrees) => Math.Abs(degrees).ToString("0.##°", CultureInfo.InvariantCulture)
            + (degrees % 180 == 0 ? "" : sides[degrees > 0 ? 0 : 1]);
        return steps.Where(step => range.Span <= 12 * step).Select(step =>
            Multiples(range.Low, range.High, step).Select(at => Tick.Major(at, Text(Globe.Wrap(at, -180)))));
    }

    private static IEnumerable<double> RoundSteps(double smallest)
    {
        double[] digits = [1, 2, 5];
        return Enumerable.Range((int)Math.Floor(Math.Log10(smallest)), 4)
            .SelectMany(power => digits.Select(digit => digit * Math.Pow(10, power))).Where(step => step >= smallest);
    }

    private static IEnumerable<double> Multiples(double low, double high, double step)
    {
        for (long n = (long)Math.Ceiling((low / step) - 1e-9); n <= (high / step) + 1e-9; n++)
        {
            yield return n * step;
        }
    }
}
