using System.CommandLine;

namespace Shoal.Cli.Hosting;

/// <summary>Anything that can follow <c>shoal</c>.</summary>
/// <param name="description">One sentence for the help.</param>
/// <param name="example">One or more lines that show it in use.</param>
internal abstract class Subcommand(string description, string example)
{
    public string Description => description;

    public string Example => example;

    /// <summary>Adds the command's arguments and options.</summary>
    public abstract void Declare(Command command);

    public abstract void Execute(Invocation invocation);
}

/// <summary>One use of a command.</summary>
/// <param name="Name">The command's full name, such as <c>tags fit</c>.</param>
/// <param name="Arguments">Everything that followed <c>shoal</c>.</param>
/// <param name="Parsed">Those arguments, parsed.</param>
/// <param name="Terminal">Where to speak.</param>
internal sealed record Invocation(string Name, IReadOnlyList<string> Arguments, ParseResult Parsed, Terminal Terminal);
