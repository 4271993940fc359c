using Shoal.Formats.Tables;
using Shoal.Formats.Text;

namespace Shoal.Cli.Hosting;

/// <summary>The options that settle what a table leaves ambiguous. Every computing command takes them.</summary>
internal static class ReadingOptions
{
    private static readonly CommandOption<string?> DecimalOption = CommandOption.OptionalChoice(
        "--decimal", "The decimal mark in input tables. [default: detected]", "point", "comma");

    private static readonly CommandOption<string?> DateOrderOption = CommandOption.OptionalChoice(
        "--date-order", "What comes first in dates such as 03/04/21. [default: detected]", "dmy", "mdy", "ymd");

    private static readonly CommandOption<string?> EncodingOption = CommandOption.Text(
        "--encoding", "NAME", "The text encoding of input tables, such as shift_jis. [default: detected]");

    private static readonly CommandOption<string?> SheetOption = CommandOption.Text(
        "--sheet", "NAME", "The sheet to read in a workbook. [default: the one with the expected columns]");

    public static CommandOption[] All { get; } = [DecimalOption, DateOrderOption, EncodingOption, SheetOption];

    public static ReadOptions Of(Run run) => new()
    {
        DecimalMark = run.Value(DecimalOption) is { } mark
            ? (mark == "point" ? DecimalMark.Point : DecimalMark.Comma)
            : null,
        DateOrder = run.Value(DateOrderOption) switch
        {
            "dmy" => DateOrder.DayFirst,
            "mdy" => DateOrder.MonthFirst,
            "ymd" => DateOrder.YearFirst,
            _ => null,
        },
        Encoding = run.Value(EncodingOption) is { } name
            ? TextFile.EncodingNamed(name)
                ?? throw run.Settings.Error(EncodingOption.Key, "a name such as windows-1250")
            : null,
        Sheet = run.Value(SheetOption),
        Uncertain = run.Uncertain,
        Note = run.Note,
        Warn = run.Warn,
        Opened = path => run.Input(path),
    };
}
