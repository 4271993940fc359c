namespace Shoal.Cli.Studies;

/// <summary>The study that runs when no file is given.</summary>
internal static class BuiltInStudy
{
    public const string Provenance = "Each section says which of its inputs are published and which are idealised.";

    public const string Toml = """
        title = "What Pacific yellowfin eat"

        [tags]
        command = "tags fit"
        """;
}
