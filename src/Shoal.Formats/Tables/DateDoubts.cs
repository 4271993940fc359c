using Shoal.Formats.Text;

namespace Shoal.Formats.Tables;

/// <summary>
/// Watches a column whose dates can each be read, for signs in the whole that they were meant otherwise.
/// </summary>
internal sealed class DateDoubts(TableColumn column, bool isWorkbook, bool orderIsGiven)
{
    private DateSpan _asRead = DateSpan.Empty, _yearFirst = DateSpan.Empty;
    private bool _mayBeYearFirst = !orderIsGiven;
    private bool _hasUnconvertedText, _hasSwappableDate, _hasUnswappableDate;

    public TableColumn Column => column;

    /// <summary>What to warn of once every row has been seen, or null.</summary>
    public string? Verdict()
    {
        if (_mayBeYearFirst && _yearFirst.Length < _asRead.Length)
        {
            return $"with the year last its dates run from {_asRead}, but with the year first only from " +
                $"{_yearFirst}. The year is taken to come last; if it comes first, give --date-order ymd.";
        }

        return _hasUnconvertedText && _hasSwappableDate && !_hasUnswappableDate
            ? "the dates up to the 12th of a month are stored as dates and later ones as text. A spreadsheet does " +
                "that when it swaps day and month, so check the stored ones."
            : null;
    }

    public void Observe(ReadOnlySpan<char> text, DateTime read)
    {
        bool startsWithYear = DateParser.StartsWithYear(text);
        if (_mayBeYearFirst)
        {
            DateTime other = read;
            _mayBeYearFirst = !startsWithYear && !DateParser.NamesMonth(text)
                && DateParser.TryParse(text, DateOrder.YearFirst, out other);
            (_asRead, _yearFirst) = (_asRead.With(read), _yearFirst.With(other));
        }

        if (isWorkbook)
        {
            _hasUnconvertedText |= !startsWithYear && DateParser.OrderProvenBy(text) is not null;
            _hasSwappableDate |= startsWithYear && read.Day != read.Month;
            _hasUnswappableDate |= startsWithYear && read.Day > 12;
        }
    }

    private readonly record struct DateSpan(DateTime First, DateTime Last)
    {
        public static DateSpan Empty => new(DateTime.MaxValue, DateTime.MinValue);

        public TimeSpan Length => Last - First;

        public DateSpan With(DateTime moment) => new(moment < First ? moment : First, moment > Last ? moment : Last);

        public override string ToString() => $"{First:yyyy-MM-dd} to {Last:yyyy-MM-dd}";
    }
}
