namespace Shoal.TestSupport;

/// <summary>A scratch folder that goes when the test ends.</summary>
public sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("shoal-test-").FullName;

    public string this[string relativePath] => Path.Combine(Root, relativePath);

    /// <summary>Writes a UTF-8 file and returns its path.</summary>
    public string Write(string relativePath, string text) =>
        Write(relativePath, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string relativePath, byte[] bytes)
    {
        string path = this[relativePath];
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
