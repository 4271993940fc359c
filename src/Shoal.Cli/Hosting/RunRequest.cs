using Shoal.Formats.Configuration;

namespace Shoal.Cli.Hosting;

/// <summary>What the user asked of a computing command.</summary>
/// <param name="Command">The command.</param>
/// <param name="Name">Its full name, such as <c>tags fit</c>.</param>
/// <param name="Arguments">Everything that followed <c>shoal</c>.</param>
/// <param name="Settings">All of its settings and options.</param>
/// <param name="SettingsFile">The file that some of them came from.</param>
/// <param name="Terminal">Where to speak.</param>
internal sealed record RunRequest(
    ComputingCommand Command, string Name, IReadOnlyList<string> Arguments, Settings Settings, string? SettingsFile, Terminal Terminal);
