using Shoal.Cli.Hosting;
using Shoal.Formats.Configuration;
using Shoal.Formats.Text;

namespace Shoal.Cli.Studies;

/// <summary>A study as its TOML file states it: a title, shared settings and a table for each step.</summary>
/// <param name="Folder">The file's folder, as a full path.</param>
/// <param name="Title">The report's title.</param>
/// <param name="Steps">The steps, in order.</param>
/// <param name="Shared">The settings of the whole study, such as its seed.</param>
internal sealed record StudyFile(string Folder, string Title, IReadOnlyList<StudyStep> Steps, Settings Shared)
{
    public const string UncertaintyStep = "uncertainty";

    private const int FormatVersion = 1;

    private static readonly string[] ReservedNames = [UncertaintyStep, "figures"];

    /// <summary>What the command line gives outranks the file: <c>--set tags.temperature=27</c>.</summary>
    public static StudyFile Read(Settings file, Settings commandLine, string source)
    {
        foreach ((string name, SettingValue value) in commandLine.Given.Where(pair => pair.Key != "study").ToList())
        {
            commandLine.Take(name);
            file.Set(name, value);
        }

        if (file.Whole("format_version", FormatVersion, ValueRange.Positive) > FormatVersion)
        {
            throw file.Error("format_version", $"{FormatVersion}. The study is for a newer Shoal; upgrade to run it.");
        }

        var steps = new List<StudyStep>();
        foreach (string name in file.Names().Where(name => file.Section(name).Given.Any()))
        {
            RefuseUnsafeName(name, file, steps);
            steps.Add(StudyStep.Read(name, file.Section(name), steps.ConvertAll(step => step.Name)));
        }

        IEnumerable<CommandOption> sharedOptions =
            [.. ReadingOptions.All, Run.SeedOption, .. Uncertainty.MonteCarlo.Options];
        var shared = Settings.Of(sharedOptions.Where(option => file.Take(option.Key) is not null)
            .Select(option => KeyValuePair.Create(option.Key, file.Take(option.Key)!)));
        string folder = Path.GetDirectoryName(Path.GetFullPath(source))!;
        var study = new StudyFile(folder, file.Text("title", "Study"), steps, shared);
        file.RefuseUnknown();
        return steps.Count > 0
            ? study
            : throw new InputException($"{source}: the study has no steps. 'shoal init' writes one to start from.");
    }

    // A step's name becomes a folder's.
    private static void RefuseUnsafeName(string name, Settings file, List<StudyStep> earlier)
    {
        IEnumerable<string> taken = ReservedNames.Concat(earlier.Select(step => step.Name));
        if (name.Length is 0 or > 64 || !name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-')
            || taken.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException(
                $"{file.Section(name).Given.First().Value.Origin}: {Wording.Quote(name)} cannot name " +
                "a step; expected " +
                $"letters, digits, - and _, and a name other than {string.Join(", ", taken)}.");
        }
    }
}
