using System.Diagnostics.CodeAnalysis;
using Shoal.Formats.Text;

namespace Shoal.Formats.Tables;

// Each Optional method gives null for an absent column, an empty cell or NA; the others refuse those.
internal sealed partial class TableReader
{
    private readonly ColumnEvidence<DecimalMark> _decimalMarks;
    private readonly ColumnEvidence<DateOrder> _dateOrders;
    private readonly DateDoubts?[] _dateDoubts;

    /// <summary>The cell's text without a new string, valid until the next row.</summary>
    public ReadOnlySpan<char> Span(TableColumn column) => CellText.Unguard(_rows.Cell(column.Index));

    public bool IsMissing([NotNullWhen(false)] TableColumn? column) =>
        column is null || CellText.IsMissing(_rows.Cell(column.Index));

    public string Text(TableColumn column) => OptionalText(column) ?? throw Error(column, "a name or other text");

    public string? OptionalText(TableColumn? column) => IsMissing(column) ? null : Span(column).ToString();

    public double Number(TableColumn column, ValueRange? range = null) =>
        OptionalNumber(column, range) ?? throw Error(column, (range ?? ValueRange.Any).Expectation);

    public double? OptionalNumber(TableColumn? column, ValueRange? range = null)
    {
        if (column is null || _rows.Cell(column.Index) is var text && CellText.IsMissing(text))
        {
            return null;
        }

        double value = ParseNumber(column, text) ?? throw Error(column, (range ?? ValueRange.Any).Expectation);
        return range?.Objection(value) is { } objection ? throw Error(column, objection) : value;
    }

    public int Whole(TableColumn column, ValueRange? range = null) =>
        OptionalWhole(column, range) ?? throw Error(column, "a whole number");

    public int? OptionalWhole(TableColumn? column, ValueRange? range = null) => OptionalNumber(column, range) switch
    {
        null => null,
        double value when double.IsInteger(value) && Math.Abs(value) <= int.MaxValue => (int)value,
        _ => throw Error(column!, "a whole number"),
    };

    public bool? OptionalFlag(TableColumn? column) =>
        IsMissing(column) ? null : FlagParser.Parse(Span(column)) ?? throw Error(column, "TRUE or FALSE");

    /// <summary>The calendar day; any time of day is dropped.</summary>
    public DateOnly Date(TableColumn column) => DateOnly.FromDateTime(Moment(column));

    public DateOnly? OptionalDate(TableColumn? column) => IsMissing(column) ? null : Date(column);

    /// <summary>A date with its time of day, which is midnight if the cell has none.</summary>
    public DateTime Moment(TableColumn column)
    {
        ReadOnlySpan<char> text = _rows.Cell(column.Index);
        DateTime moment = ParseMoment(column, text);
        DateDoubts doubts = _dateDoubts[column.Index] ??=
            new DateDoubts(column, isWorkbook: _rows is WorkbookRows, orderIsGiven: _options.DateOrder is not null);
        doubts.Observe(text, moment);
        return moment;
    }

    public TimeSpan TimeOfDay(TableColumn column) =>
        ClockParser.TryParse(Span(column), out TimeSpan clock) ? clock : throw Error(column, "a time such as 14:30:00");

    private DateTime ParseMoment(TableColumn column, ReadOnlySpan<char> text)
    {
        DateOrder? order = DateParser.StartsWithYear(text) ? DateOrder.DayFirst : _options.DateOrder;
        if (order is null)
        {
            if (DateParser.TryEitherOrder(text, out DateTime only, out bool ambiguous))
            {
                return only;
            }

            order = !ambiguous ? DateOrder.DayFirst : _dateOrders.Settle(column.Index) ?? throw Error(
                column,
                "a date that can be read in one way only. The other dates do not settle whether the day or the " +
                "month comes first: give --date-order dmy, mdy or ymd");
        }

        if (DateParser.TryParse(text, order.Value, out DateTime moment))
        {
            return moment;
        }

        bool isSerial = NumberParser.TryPlain(text, out double days) && days is > 10_000 and < 80_000;
        throw Error(
            column,
            "a date such as 2021-04-23" + (_options.DateOrder is null ? "" : ", or one in the order of --date-order") +
            (isSerial ? ". Is it a spreadsheet's day number? Format the column as dates." : ""));
    }

    private double? ParseNumber(TableColumn column, ReadOnlySpan<char> text)
    {
        // In a file separated by commas, a point is a decimal point.
        bool pointIsCertain = _options.DecimalMark is DecimalMark.Point
            || (_options.DecimalMark is null && (_source.Separator == ',' || text.Length < 5 || text[^4] != '.'))
            || _rows.IsStoredNumber(column.Index);
        if (pointIsCertain && NumberParser.TryPlain(text, out double value))
        {
            return value;
        }

        DecimalMark? mark = _options.DecimalMark;
        if (mark is null)
        {
            bool isNumber = NumberParser.TryEitherMark(text, out value, out bool ambiguous);
            if (!ambiguous)
            {
                return isNumber ? value : null;
            }

            // Only the semicolon hints at a language that groups digits with points.
            mark = _decimalMarks.Settle(column.Index)
                ?? (_source.Separator != ';' && !text.Contains(',') ? DecimalMark.Point : throw Error(
                    column,
                    "a number that can be read in one way only. The other numbers do not settle whether that mark " +
                    "stands for decimals or thousands: give --decimal comma or --decimal point"));
        }

        return NumberParser.TryParse(text, mark.Value, out value) ? value : null;
    }
}
