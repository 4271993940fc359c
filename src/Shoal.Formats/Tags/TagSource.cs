using Shoal.Formats.Text;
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

    /// <summary>
    /// The record of each fish that has one. A record belongs to the fish that its id column names, or else, if it is
    /// alone in its file, to the fish that the file's name points to.
    /// </summary>
    public Dictionary<string, TemperatureRecord> ReadFor(IReadOnlyList<TagEntry> entries)
    {
        // Fish that cannot be fitted keep their names, so that their records go to no other fish.
        var deployments = entries.ToDictionary(entry => entry.Id, entry => entry.Fish is { } fish
            ? new Deployment(fish.Release.Date, fish.Recapture.Date)
            : Deployment.Never);
        ILookup<string, string> ids = deployments.Keys.ToLookup(id => id, StringComparer.OrdinalIgnoreCase);
        string? NamedBy(string file) => TagFolder.FishNamedBy(file, ids, tryFolder: IsInSubfolder(file));
        bool IsFish(string? id) => id is not null && deployments.ContainsKey(id);

        string[] files = Files(file => NamedBy(file) is not null);
        HashSet<string?>[] idsSeen = [.. files.Select(_ => new HashSet<string?>())];
        IReadOnlyList<TagRecord>[] read = ReadEach(files, index => id =>
        {
            idsSeen[index].Add(id);
            return IsFish(id) ? deployments[id!]
                : idsSeen[index].Count > 1 ? Deployment.Never
                : NamedBy(files[index]) is { } named ? deployments[named]
                : !_isFolder && (id is null || entries.Count == 1) ? Spanning(entries)
                : Deployment.Never;
        });

        Dictionary<string, TagRecord> owners = [];
        foreach ((int index, string file) in files.Index())
        {
            string? fallback = idsSeen[index].Count == 1 && !IsFish(idsSeen[index].First()) ? NamedBy(file) : null;
            bool isOnlyRecord = !_isFolder && fallback is null && idsSeen[index].Count == 1;
            if (isOnlyRecord && read[index] is [var only]
                && (only.Id is null || (only.IdIsMakers && entries.Count == 1)))
            {
                return Share(only, entries);
            }

            foreach (TagRecord record in read[index])
            {
                Assign(owners, IsFish(record.Id) ? record.Id : fallback, record);
            }

            NoteStrangers(file, fallback is null ? [.. idsSeen[index].Where(id => !IsFish(id))] : []);
        }

        return owners.ToDictionary(owner => owner.Key, owner => owner.Value.Temperatures);
    }

    private static Deployment Spanning(IReadOnlyList<TagEntry> entries) => new(
        entries.Min(entry => entry.Fish?.Release.Date) ?? default,
        entries.Max(entry => entry.Fish?.Recapture.Date) ?? default);

    private static void Assign(Dictionary<string, TagRecord> owners, string? fish, TagRecord record)
    {
        if (fish is not null && !owners.TryAdd(fish, record))
        {
            throw new InputException(
                $"Fish {fish} has temperatures in both {owners[fish].Path} and {record.Path}. Keep one, or join them.");
        }
    }

    private Dictionary<string, TemperatureRecord> Share(TagRecord record, IReadOnlyList<TagEntry> entries)
    {
        if (entries.Count > 1)
        {
            options.Warn($"{path} has no column of ids, so its one record is used for all {entries.Count} fish.");
        }

        return entries.ToDictionary(entry => entry.Id, _ => record.Temperatures);
    }

    private void NoteStrangers(string file, string?[] ids)
    {
        if (ids.Length > 0)
        {
            options.Table.Note?.Invoke(ids is [null]
                ? $"{file}: not used, because its name is that of no fish."
                : $"{file}: these ids name no fish: {Wording.List([.. ids.Select(id => Wording.Quote(id))])}.");
        }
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
