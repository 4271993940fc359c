using System.Security.Cryptography;
using System.Text;
using Shoal.Cli.Hosting;

namespace Shoal.Cli.Jobs;

/// <summary>A hash of all that decides a run's numbers: Shoal's version, the command, its settings and its inputs.</summary>
internal static class RunFingerprint
{
    public static string Of(string command, Run run)
    {
        // Inputs count by content, so that one file may have different paths on different machines.
        Dictionary<string, string> hashes = run.Outcome.Inputs().ToDictionary(input => input.Path, input => input.Sha256);
        IEnumerable<string> lines =
        [
            ShoalCommand.Version,
            command,
            .. hashes.Values.Order(StringComparer.Ordinal),
            .. run.Settings.Resolved.Select(pair => $"{pair.Key}={Show(pair.Value)}").Order(StringComparer.Ordinal),
        ];
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))));

        string Show(object? value) => value switch
        {
            string text => hashes.GetValueOrDefault(text, text),
            string[] texts => string.Join(',', texts.Select(Show)),
            _ => ResultFiles.Show(value),
        };
    }
}
