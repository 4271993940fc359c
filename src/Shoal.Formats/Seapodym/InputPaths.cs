using System.Text.RegularExpressions;

namespace Shoal.Formats.Seapodym;

/// <summary>Finds the files that a parameter file names. SEAPODYM joins strdir and each name as plain text.</summary>
internal sealed partial class InputPaths(ParameterFile file, Action<string>? found)
{
    private readonly string _prefix = file.OptionalText("strdir") ?? "";

    public string Forcing(ForcingVariable variable) => variable.FileKey is { } key
        ? Named(key)
        : Require($"{file.OptionalText("strdir_forage")}Fbiom_{variable.Group}.dym", "strdir_forage");

    public string Cohorts(string species) =>
        Require($"{file.OptionalText("strdir_init")}{species}_cohorts.dym", "strdir_init");

    public string Named(ParameterKey key) => Require(file.Text(key), key);

    public bool Exists(ParameterKey key) => file.OptionalText(key) is { } name && Candidates(name).Any(File.Exists);

    private string Require(string name, ParameterKey source)
    {
        string[] candidates = Candidates(name);
        string path = Array.Find(candidates, File.Exists)
            ?? throw file.Error(source, $"leads to {candidates[0]}, which does not exist. {Advice(candidates[0])}");
        found?.Invoke(path);
        return path;
    }

    private static string Advice(string path) => Variable().Match(path) is { Success: true } unset
        ? $"Set the environment variable {unset.Groups[1]}, or give the folder with --set strdir=FOLDER/"
        : "Names are joined to strdir, which --set strdir=FOLDER/ changes";

    /// <summary>
    /// Beside the parameter file, then in the working folder as SEAPODYM has it; typed, the other way.
    /// </summary>
    private string[] Candidates(string name)
    {
        bool isTyped = file.IsOverridden("strdir");
        string joined = isTyped && Directory.Exists(_prefix) ? Path.Join(_prefix, name) : _prefix + name;
        joined = joined.Contains('$') ? Expand(joined) : joined;
        string beside = Path.Combine(Path.GetDirectoryName(file.Path) ?? "", joined);
        return isTyped ? [joined, beside] : [beside, joined];
    }

    private static string Expand(string path) =>
        Variable().Replace(path, use => Environment.GetEnvironmentVariable(use.Groups[1].Value) ?? use.Value);

    // SEAPODYM's own examples start strdir with ${SEAPODYM_HOME}.
    [GeneratedRegex(@"\$\{(SEAPODYM_\w+)\}")]
    private static partial Regex Variable();
}
