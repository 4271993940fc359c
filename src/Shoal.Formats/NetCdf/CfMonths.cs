using System.Text.RegularExpressions;
using Shoal.Formats.Text;

namespace Shoal.Formats.NetCdf;

/// <summary>Reads a CF time coordinate to the month, in any of the common calendars.</summary>
internal static partial class CfMonths
{
    /// <summary>For each time, 12 * year + month - 1.</summary>
    public static int[] Of(NetCdfVariable time)
    {
        Match units = Units().Match(time.Units ?? "");
        if (!units.Success || Part("year") < 1 || Part("month") is < 1 or > 12)
        {
            throw time.Error($"its units are {Wording.Quote(time.Units)}; expected some like 'days since 2000-01-01'");
        }

        string calendar = time.Text("calendar")?.Trim().ToUpperInvariant() ?? "STANDARD";
        (int year, int month) = (Part("year"), Part("month"));
        double intoMonth = Part("day") - 1 + (Part("hour") + Part("minute") / 60.0) / 24;
        string unit = units.Groups["unit"].Value.ToUpperInvariant();
        double perDay = unit switch { "DAY" => 1, "HOUR" => 24, "MINUTE" => 1440, _ => 86400 };
        return Array.ConvertAll(time.ReadAll(), value => unit == "MONTH"
            ? 12 * year + month - 1 + (int)Math.Floor(Checked(value) + intoMonth / 31)
            : MonthOf(intoMonth + Checked(value / perDay)));

        int Part(string name) => units.Groups[name].Success ? int.Parse(units.Groups[name].Value, null) : 0;

        double Checked(double value) => Math.Abs(value) < 4e6 ? value : throw time.Error("a time is missing or absurd");

        int MonthOf(double days) => calendar switch
        {
            "360_DAY" => 12 * year + month - 1 + (int)Math.Floor(days / 30),
            "NOLEAP" or "365_DAY" => InYearsLike(2001, year, month, days),
            "ALL_LEAP" or "366_DAY" => InYearsLike(2000, year, month, days),
            "PROLEPTIC_GREGORIAN" => Gregorian(days),
            "STANDARD" or "GREGORIAN" when year > 1582 => Gregorian(days),
            _ => throw time.Error($"its calendar, {Wording.Quote(calendar)} from the year {year}, is not supported"),
        };

        int Gregorian(double days)
        {
            double number = Math.Floor(new DateOnly(year, month, 1).DayNumber + days);
            DateOnly date = number >= 0 && number <= DateOnly.MaxValue.DayNumber
                ? DateOnly.FromDayNumber((int)number)
                : throw time.Error("a time lies outside the years 1 to 9999");
            return 12 * date.Year + date.Month - 1;
        }
    }

    private static int InYearsLike(int pattern, int year, int month, double days)
    {
        int length = new DateOnly(pattern, 12, 31).DayOfYear;
        double sinceNewYear = new DateOnly(pattern, month, 1).DayOfYear - 1 + days;
        int years = (int)Math.Floor(sinceNewYear / length);
        DateOnly date = new DateOnly(pattern, 1, 1).AddDays((int)(sinceNewYear - years * length));
        return 12 * (year + years) + date.Month - 1;
    }

    [GeneratedRegex(
        @"^\s*(?<unit>month|day|hour|minute|second)s?\s+since\s+(?<year>[0-9]{1,4})-(?<month>[0-9]{1,2})-" +
        "(?<day>[0-9]{1,2})([ T]+(?<hour>[0-9]{1,2}):(?<minute>[0-9]{1,2}))?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Units();
}
