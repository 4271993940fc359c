namespace Shoal.Formats.Configuration;

/// <summary>A setting as the user gave it: one text, or a list.</summary>
/// <param name="Text">The value as typed; for a list, its items joined.</param>
/// <param name="Origin">Where it was given, for messages: a file and line, or an option.</param>
/// <param name="Items">A list's items.</param>
/// <param name="Folder">The folder that a relative path starts from; empty for the working folder.</param>
internal sealed record SettingValue(string Text, string Origin, IReadOnlyList<SettingValue>? Items = null, string Folder = "")
{
    public static SettingValue List(IReadOnlyList<SettingValue> items, string origin) =>
        new($"[{string.Join(", ", items.Select(item => item.Text))}]", origin, items);

    /// <summary>The items of a list, or of a text such as <c>1.5,30,400</c> or <c>[a, b]</c>.</summary>
    public IReadOnlyList<SettingValue> AsList() => Items ??
    [
        .. Text.Trim().TrimStart('[').TrimEnd(']')
            .Split(Text.Contains(';') ? ';' : ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(item => this with { Text = item.Trim('"') }),
    ];
}
