namespace Shoal.Movement;

/// <summary>A date in SEAPODYM's calendar of twelve 30-day months.</summary>
internal readonly record struct ModelDate(int Year, int Month, int Day)
{
    public const int DaysPerMonth = 30;

    public int DayOfYear => DaysPerMonth * (Month - 1) + Day;

    /// <summary>1 to 4.</summary>
    public int Quarter => (Month + 2) / 3;

    public bool StartsQuarter => Month % 3 == 1;

    public bool EndsQuarter => Month % 3 == 0;

    /// <summary>Months since January of year 0.</summary>
    public int MonthNumber => 12 * Year + Month - 1;

    public ModelDate AddMonths(int months) => new((MonthNumber + months) / 12, (MonthNumber + months) % 12 + 1, Day);

    public override string ToString() => $"{Year:D4}-{Month:D2}-{Day:D2}";
}
