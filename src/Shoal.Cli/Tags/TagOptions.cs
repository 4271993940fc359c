using Shoal.Cli.Hosting;
using Shoal.Formats.Tags;

namespace Shoal.Cli.Tags;

/// <summary>What the commands that read tag files share.</summary>
internal static class TagOptions
{
    public static CommandOption<string?> Column { get; } = CommandOption.Text(
        "--column",
        "NAME",
        "The tag's temperature column, or eTUFF variable, in °C. [default: the external sensor, else the internal]");

    public static TagSource SourceAt(string path, Run run) =>
        new(path, new TagReadOptions(run.Reading, run.Value(Column), run.Warn), run.Threads);
}
