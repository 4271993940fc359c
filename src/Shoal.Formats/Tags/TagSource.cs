using Shoal.Formats.Tables;
using Shoal.Numerics;
using Shoal.Tags;

namespace Shoal.Formats.Tags;

/// <summary>Reads one tag file or a folder of them, and gives each fish its record.</summary>
internal sealed class TagSource(string path, TagReadOptions options, int threads)
{
    private readonly bool _isFolder = Directory.Exists(path);

    /// <summary>Every record, cut to one deployment.</summary>
    public IReadOnlyList<TagRecord> ReadAll(Deployment deployment)
    {
        (string[] files, string[] passedOver) = Files();
        Array.ForEach(passedOver, file => options.Table.Note?.Invoke(WhyPassedOver(file)));
        return
        [
            .. ReadEach(files, options, _ => _ => deployment).SelectMany(records => records)
                .Select(record => _isFolder ? record with { FileName = NameInFolder(record.Path) } : record),
        ];
    }

    /// <summary>The record of each fish that has one, cut to its time at liberty.</summary>
    public Dictionary<string, TemperatureRecord> ReadFor(IReadOnlyList<TagEntry> entries)
    {
        var matcher = new FishMatcher(entries, options, isOnlyFile: !_isFolder);
        string? NamedBy(string file) => matcher.FishNamedBy(file, IsInSubfolder(file));

        (string[] files, string[] passedOver) = Files();
        FishMatcher.FileIds[] ids = [.. files.Select(file => new FishMatcher.FileIds(file, () => NamedBy(file)))];
        IReadOnlyList<TagRecord>[] read = ReadEach(
            files, options with { FishOf = matcher.FishOf }, index => id => matcher.DeploymentOf(id, ids[index]));
        foreach ((FishMatcher.FileIds file, IReadOnlyList<TagRecord> records) in ids.Zip(read))
        {
            matcher.Assign(file, records);
        }

        // A tag's download has many other tables, which matter only if the fish is left without a record.
        Dictionary<string, TemperatureRecord> temperatures = matcher.Temperatures;
        foreach (string file in passedOver)
        {
            bool isMissed = NamedBy(file) is { } fish && !temperatures.ContainsKey(fish);
            (isMissed ? options.Warn : options.Table.Note)?.Invoke(WhyPassedOver(file));
        }

        return temperatures;
    }

    private static string WhyPassedOver(string file) =>
        $"{file}: passed over, because no columns of dates and temperatures can be read from it.";

    private string NameInFolder(string file) =>
        Path.GetRelativePath(path, file).Replace(Path.DirectorySeparatorChar, '/');

    private bool IsInSubfolder(string file) => _isFolder && NameInFolder(file).Contains('/');

    private (string[] WithTemperatures, string[] Others) Files()
    {
        if (!_isFolder)
        {
            return ([path], []);
        }

        ILookup<bool, string> tables = TagFolder.WithoutSummaries(TagFolder.Tables(path))
            .ToLookup(file => TagTable.HoldsTemperatures(file, options));
        return tables[true].Any() ? ([.. tables[true]], [.. tables[false]]) : throw new InputException(
            $"{path}: no file in this folder, Shoal's own results aside, has columns of dates and temperatures. " +
            "Give one file to learn why, or name an unusual temperature column with --column.");
    }

    // Messages wait for all files, so that their order does not depend on the threads.
    private IReadOnlyList<TagRecord>[] ReadEach(
        string[] files, TagReadOptions reading, Func<int, Func<string?, Deployment>> deploymentsIn)
    {
        List<(bool IsWarning, string Text)>[] said = [.. files.Select(_ => new List<(bool, string)>())];
        IReadOnlyList<TagRecord>[] records = IndependentJobs.Map(files.Length, threads, index =>
        {
            void Warn(string text) => said[index].Add((true, text));
            ReadOptions table = reading.Table with { Note = text => said[index].Add((false, text)), Warn = Warn };
            return TagTable.Read(files[index], reading with { Table = table, Warn = Warn }, deploymentsIn(index));
        });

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
