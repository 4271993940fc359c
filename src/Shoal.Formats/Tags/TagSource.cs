using Shoal.Numerics;
using Shoal.Tags;

namespace Shoal.Formats.Tags;

/// <summary>Reads one tag file or a folder of them, and gives each fish its record.</summary>
internal sealed class TagSource(string path, TagReadOptions options, int threads)
{
    private readonly bool _isFolder = Directory.Exists(path);

    /// <summary>Every record, cut to one deployment.</summary>
    public IReadOnlyList<TagRecord> ReadAll(Deployment deployment) =>
        [.. ReadEach(Files(_ => false), _ => _ => deployment).SelectMany(records => records)];

    /// <summary>The record of each fish that has one, cut to its time at liberty.</summary>
    public Dictionary<string, TemperatureRecord> ReadFor(IReadOnlyList<TagEntry> entries)
    {
        var matcher = new FishMatcher(entries, options, isOnlyFile: !_isFolder);
        string? NamedBy(string file) => matcher.FishNamedBy(file, IsInSubfolder(file));

        string[] files = Files(file => NamedBy(file) is not null);
        FishMatcher.FileIds[] ids = [.. files.Select(file => new FishMatcher.FileIds(file, () => NamedBy(file)))];
        IReadOnlyList<TagRecord>[] read = ReadEach(files, index => id => matcher.DeploymentOf(id, ids[index]));
        foreach ((FishMatcher.FileIds file, IReadOnlyList<TagRecord> records) in ids.Zip(read))
        {
            matcher.Assign(file, records);
        }

        return matcher.Temperatures;
    }

    private bool IsInSubfolder(string file) =>
        _isFolder && Path.GetDirectoryName(Path.GetRelativePath(path, file)) is not (null or "");

    /// <summary>A folder's file without temperatures is passed over, with a warning if it names a fish.</summary>
    private string[] Files(Func<string, bool> namesFish)
    {
        if (!_isFolder)
        {
            return [path];
        }

        ILookup<bool, string> tables = TagFolder.WithoutSummaries(TagFolder.Tables(path))
            .ToLookup(file => TagTable.HoldsTemperatures(file, options));
        foreach (string file in tables[false])
        {
            (namesFish(file) ? options.Warn : options.Table.Note)?.Invoke(
                $"{file}: passed over, because no columns of dates and temperatures can be read from it.");
        }

        return tables[true].Any() ? [.. tables[true]] : throw new InputException(
            $"{path}: no file in this folder has columns of dates and temperatures. " +
            "If the temperatures have an unusual name, give it with --column.");
    }

    // Messages wait for all files, so that their order does not depend on the threads.
    private IReadOnlyList<TagRecord>[] ReadEach(string[] files, Func<int, Func<string?, Deployment>> deploymentsIn)
    {
        List<(bool IsWarning, string Text)>[] said = [.. files.Select(_ => new List<(bool, string)>())];
        IReadOnlyList<TagRecord>[] records = IndependentJobs.Map(files.Length, threads, index => TagTable.Read(
            files[index],
            options with
            {
                Table = options.Table with { Note = text => said[index].Add((false, text)) },
                Warn = text => said[index].Add((true, text)),
            },
            deploymentsIn(index)));

        HashSet<string> noted = [];
        foreach ((int index, var messages) in said.Index())
        {
            foreach ((bool isWarning, string text) in messages)
            {
                bool isNew = noted.Add(text.Replace(files[index], "", StringComparison.Ordinal));
                (isWarning ? options.Warn : isNew ? options.Table.Note : null)?.Invoke(text);
            }
        }

        return records;
    }
}
