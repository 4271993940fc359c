using Shoal.Deb;
using Shoal.Formats.Tables;
using Shoal.Formats.Text;
using Shoal.Tags;

namespace Shoal.Formats.Tags;

/// <summary>Reads a table of tagged fish: their dates, sizes and places at release and recapture.</summary>
internal static class FishTable
{
    public static IReadOnlyList<TagEntry> Read(
        string path, DebSpecies species, ReadOptions options, Action<string> warn)
    {
        using var table = TableReader.Open(
            path, options, [.. TagColumns.FishIds, "area", "release_date", "recapture_date"]);
        var sizes = PlausibleSizes.Of(species);
        TableColumn id = table.Require(TagColumns.FishIds);
        TableColumn? area = table.Find("area", "region"), days = table.Find("days_at_liberty");
        CaptureColumns release = new(table, "release", sizes), recapture = new(table, "recapture", sizes);

        List<TagEntry> entries = [];
        Dictionary<string, int> lines = [];
        while (table.Read())
        {
            string name = table.Text(id);
            if (!lines.TryAdd(name, table.Line))
            {
                throw table.Error(id, $"each fish once, but this one is on line {lines[name]} too");
            }

            TagEntry entry = Entry(name, table.OptionalText(area), release.Read(), recapture.Read());
            if (table.OptionalNumber(days) is { } stated && entry.Fish is { } fish
                && Math.Abs(stated - fish.DaysAtLiberty) > 1)
            {
                warn($"{path}, line {table.Line}: fish {Wording.Quote(name)} is said to be {stated} days at liberty, " +
                    $"but its dates are {fish.DaysAtLiberty} days apart. The dates are used.");
            }

            entries.Add(entry);
        }

        return entries;
    }

    private static TagEntry Entry(string id, string? area, Capture? release, Capture? recapture)
    {
        if (release is null || recapture is null)
        {
            string end = release is null ? "release" : "recapture";
            return new TagEntry(id, area, null, $"the date or size at {end} is missing");
        }

        return TaggedFish.DateFault(release.Date, recapture.Date) is { } fault
            ? new TagEntry(id, area, null, fault)
            : new TagEntry(id, area, new TaggedFish(id, release, recapture));
    }
}
