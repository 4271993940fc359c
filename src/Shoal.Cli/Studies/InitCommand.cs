using System.CommandLine;
using Shoal.Cli.Hosting;
using Shoal.Formats.Text;

namespace Shoal.Cli.Studies;

internal sealed class InitCommand() : Subcommand(
    "Write a commented study with sample inputs, ready to run and to edit. It never overwrites a file.",
    "shoal init my-study\nshoal study my-study/study.toml --out results")
{
    private const string FolderArgument = "DIR", UsualFolder = "my-study";

    public override void Declare(Command command) => command.Add(new Argument<string>(FolderArgument)
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = $"The folder to write in. [default: {UsualFolder}]",
    });

    public override void Execute(Invocation invocation)
    {
        string folder = invocation.Parsed.GetValue<string>(FolderArgument) ?? UsualFolder;
        if (string.IsNullOrWhiteSpace(folder))
        {
            throw new InputException($"{FolderArgument}: expected the name of a folder.");
        }

        string[] files =
        [
            .. Directory.EnumerateFiles(BuiltInStudy.Folder, "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(BuiltInStudy.Folder, path)).Order(StringComparer.Ordinal),
        ];
        string[] targets = Array.ConvertAll(files, file => Path.Combine(folder, file));
        string[] inTheWay =
        [
            .. targets.Where(Path.Exists),
            .. targets.Select(target => Path.GetDirectoryName(target)!).Distinct().Where(File.Exists),
        ];
        if (inTheWay.Length > 0)
        {
            throw new InputException(
                $"Nothing was written, because these exist: {Wording.List(inTheWay)}. Name another folder.");
        }

        WriteAllOrNone(files, targets);
        invocation.Terminal.Say($"Wrote {Wording.List(files, files.Length)} in {folder}. To run the study:");
        invocation.Terminal.Say(
            "  " + ShellWords.Join(["shoal", "study", Path.Combine(folder, BuiltInStudy.FileName)]));
    }

    // The bytes are copied, and not the files, which may be installed read-only.
    private static void WriteAllOrNone(string[] files, string[] targets)
    {
        List<string> written = [];
        try
        {
            foreach ((string file, string target) in files.Zip(targets))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                using var stream = new FileStream(target, FileMode.CreateNew);
                written.Add(target);
                stream.Write(File.ReadAllBytes(BuiltInStudy.PathOf(file)));
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            written.ForEach(File.Delete);
            throw;
        }
    }
}
