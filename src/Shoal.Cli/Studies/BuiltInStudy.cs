namespace Shoal.Cli.Studies;

/// <summary>
/// The study that runs when no file is given, and that <c>shoal init</c> copies. Its files are installed beside the
/// program, so that they are read as a user's are.
/// </summary>
internal static class BuiltInStudy
{
    public const string FileName = "study.toml";

    public const string Provenance =
        "Published tuna and assessed numbers, in an idealised ocean. It shows the method and is not an estimate.";

    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "sample-study");

    public static string PathOf(string file) => Path.Combine([Folder, .. file.Split('/')]);
}
