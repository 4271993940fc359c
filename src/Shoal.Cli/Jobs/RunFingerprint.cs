using System.Security.Cryptography;
using System.Text;
using Shoal.Cli.Hosting;
using Shoal.Formats.Configuration;

namespace Shoal.Cli.Jobs;

/// <summary>
/// A hash of what the user chose for a run: the command, the settings given and the content of the inputs.
/// Defaults are left out, so that saved jobs still match in a release that has more settings.
/// </summary>
internal static class RunFingerprint
{
    public static string Of(Run run)
    {
        // A file that a setting names counts by content alone, so that it may have different paths on different
        // machines. For one that was found, as in a folder, its place matters too.
        Dictionary<string, string> hashes =
            run.Outcome.Inputs().ToDictionary(input => input.Path, input => input.Sha256);
        HashSet<string?> named =
        [
            run.Request.SettingsFile,
            .. run.Settings.Given.SelectMany(pair => pair.Value.Items ?? [pair.Value]).Select(PathOf),
        ];
        return Of(
        [
            run.Request.Name,
            .. hashes.Select(
                pair => $"{(named.Contains(pair.Key) ? Path.GetFileName(pair.Key) : pair.Key)} {pair.Value}")
                .Order(StringComparer.Ordinal),
            .. run.Settings.Given.Select(pair => $"{pair.Key}={Show(pair.Value)}").Order(StringComparer.Ordinal),
        ]);

        string Show(SettingValue value) => value.Items is null
            ? hashes.GetValueOrDefault(PathOf(value), value.Text)
            : $"[{string.Join(',', value.Items.Select(Show))}]";
    }

    public static string Of(IEnumerable<string> lines) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))));

    private static string PathOf(SettingValue value) => Path.Combine(value.Folder, value.Text);
}
