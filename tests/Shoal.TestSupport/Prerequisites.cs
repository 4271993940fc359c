namespace Shoal.TestSupport;

/// <summary>
/// Things that some tests need beyond the SDK. Without them a test skips, except in CI, where it fails.
/// </summary>
public static class Prerequisites
{
    /// <summary>The root of the checkout.</summary>
    public static string Repository { get; } = FindRepository();

    /// <summary>A file or folder of the reference material in <c>../shared</c>.</summary>
    public static string Shared(string relativePath)
    {
        string root = Path.GetFullPath(Path.Combine(Repository, "..", "shared"));
        Require(Directory.Exists(Path.Combine(root, "deb", "reference")), "the reference material in ../shared");
        return Path.Combine(root, relativePath);
    }

    /// <summary>The full path of a program on PATH.</summary>
    public static string Program(string name)
    {
        string? found = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists);
        Require(found is not null, $"{name} on PATH");
        return found!;
    }

    public static void Require(bool present, string what)
    {
        if (!present && Environment.GetEnvironmentVariable("CI") == "true")
        {
            Assert.Fail($"CI must provide {what}.");
        }

        Assert.SkipUnless(present, $"Needs {what}.");
    }

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Shoal.slnx")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
