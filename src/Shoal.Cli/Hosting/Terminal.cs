namespace Shoal.Cli.Hosting;

/// <summary>Where a run speaks: its summary goes to standard output, and every message to standard error.</summary>
/// <param name="Output">Standard output.</param>
/// <param name="Messages">Standard error.</param>
/// <param name="IsInteractive">Whether a person is watching, so that a progress bar helps.</param>
/// <param name="IsQuiet">Whether to leave out all but warnings and errors.</param>
internal sealed record Terminal(
    TextWriter Output, TextWriter Messages, bool IsInteractive = false, bool IsQuiet = false)
{
    public static Terminal Silent { get; } = new(TextWriter.Null, TextWriter.Null);

    /// <summary>Starts each message, to say which step of a study it is from.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>Whether notes and warnings go unprinted, because a summary will point to them.</summary>
    public bool HoldsRemarks { get; init; }

    public void Say(string line)
    {
        if (!IsQuiet)
        {
            Output.WriteLine(Printable(line));
        }
    }

    public void Note(string note)
    {
        if (!IsQuiet && !HoldsRemarks)
        {
            Messages.WriteLine("note: " + Printable(Prefix + note));
        }
    }

    public void Warn(string warning)
    {
        if (!HoldsRemarks)
        {
            Messages.WriteLine("warning: " + Printable(Prefix + warning));
        }
    }

    public void Fail(string error) => Messages.WriteLine("error: " + Printable(error));

    // Messages quote users' files, whose control characters a terminal would obey.
    private static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter));
}
