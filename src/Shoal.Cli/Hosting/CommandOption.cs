using System.CommandLine;
using Shoal.Formats.Configuration;

namespace Shoal.Cli.Hosting;

/// <summary>
/// An option or argument of a computing command. Each is also a setting (<c>--length-sd</c> is <c>length_sd</c>), so
/// it can stand in a settings file or a study, and is checked and recorded like any other.
/// </summary>
/// <param name="Name">
/// With dashes for an option, such as <c>--food</c>; without for a positional argument, in capitals.
/// </param>
/// <param name="ValueName">What the help shows for the value; null for a flag.</param>
/// <param name="Help">What it means, with its unit and default.</param>
/// <param name="TakesMany">Whether it may be given several times.</param>
internal abstract record CommandOption(string Name, string? ValueName, string Help, bool TakesMany)
{
    public string Key => Name.TrimStart('-').Replace('-', '_').ToLowerInvariant();

    private bool IsArgument => !Name.StartsWith('-');

    public static CommandOption<double> Number(
        string name, string unit, string help, double fallback, ValueRange? range = null) =>
        new(name, unit, $"{help} [default: {fallback}]", (run, key) => run.Settings.Number(key, fallback, range));

    public static CommandOption<double?> OptionalNumber(
        string name, string unit, string help, ValueRange? range = null) =>
        new(name, unit, help, (run, key) => run.Settings.OptionalNumber(key, range));

    /// <summary>A list such as <c>1.5,30,400</c>.</summary>
    public static CommandOption<double[]?> Numbers(string name, string unit, string help, ValueRange? range = null) =>
        new(name, unit, help, (run, key) => run.Settings.Numbers(key, range));

    public static CommandOption<int> Whole(string name, string help, int fallback, ValueRange? range = null) =>
        new(name, "N", $"{help} [default: {fallback}]", (run, key) => run.Settings.Whole(key, fallback, range));

    public static CommandOption<int?> OptionalWhole(string name, string help, ValueRange? range = null) =>
        new(name, "N", help, (run, key) => run.Settings.OptionalWhole(key, range));

    public static CommandOption<bool> Flag(string name, string help) =>
        new(name, null, help, (run, key) => run.Settings.Flag(key, false));

    public static CommandOption<string?> Text(string name, string valueName, string help) =>
        new(name, valueName, help, (run, key) => run.Settings.OptionalText(key));

    /// <summary>Names given with commas between them, or by repeating the option.</summary>
    public static CommandOption<string[]> Texts(string name, string valueName, string help) =>
        new(name, valueName, help, (run, key) => [.. (run.Settings.Texts(key) ?? []).SelectMany(SplitAtCommas)], true);

    public static CommandOption<DateOnly?> Date(string name, string help) =>
        new(name, "YYYY-MM-DD", help, (run, key) => run.Settings.OptionalDate(key));

    /// <summary>The first choice is the default.</summary>
    public static CommandOption<string> Choice(string name, string help, params string[] choices) => new(
        name,
        string.Join('|', choices),
        $"{help} [default: {choices[0]}]",
        (run, key) => run.Settings.Choice(key, choices[0], choices));

    public static CommandOption<string?> OptionalChoice(string name, string help, params string[] choices) =>
        new(name, string.Join('|', choices), help, (run, key) => run.Settings.OptionalChoice(key, choices));

    /// <summary>A file or folder that must exist. A file is recorded as an input; a folder's files are not.</summary>
    public static CommandOption<string?> Input(string name, string valueName, string help) =>
        new(name, valueName, help, (run, key) => run.Settings.OptionalPath(key) is { } path ? run.Input(path) : null);

    public static CommandOption<string[]> Inputs(string name, string valueName, string help) =>
        new(name, valueName, help, (run, key) => [.. run.Settings.Paths(key).Select(run.Input)], true);

    public abstract object? Evaluate(Run run);

    public void Declare(Command command)
    {
        if (IsArgument)
        {
            Argument argument = TakesMany ? new Argument<string[]>(Name) : new Argument<string>(Name);
            argument.Arity = TakesMany ? ArgumentArity.ZeroOrMore : ArgumentArity.ZeroOrOne;
            argument.Description = Help;
            command.Add(argument);
        }
        else if (ValueName is null)
        {
            command.Add(new Option<bool>(Name) { Description = Help, Arity = ArgumentArity.Zero });
        }
        else
        {
            Option option = TakesMany ? new Option<string[]>(Name) : new Option<string>(Name);
            (option.Description, option.HelpName) = (Help, ValueName);
            command.Add(option);
        }
    }

    /// <summary>What was typed for it, or null.</summary>
    public SettingValue? TypedIn(ParseResult parsed)
    {
        if (ValueName is null)
        {
            return parsed.GetValue<bool>(Name) ? new SettingValue("true", Name) : null;
        }

        SettingValue[] values =
            [.. (parsed.GetResult(Name)?.Tokens ?? []).Select(token => new SettingValue(token.Value, Name))];
        return values.Length > 1 ? SettingValue.List(values, Name) : values.FirstOrDefault();
    }

    private static string[] SplitAtCommas(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}

internal sealed record CommandOption<T>(
    string Name, string? ValueName, string Help, Func<Run, string, T> Read, bool TakesMany = false)
    : CommandOption(Name, ValueName, Help, TakesMany)
{
    public override object? Evaluate(Run run) => Read(run, Key);
}
