using Shoal.Formats.Tables;
using Shoal.Formats.Text;

namespace Shoal.Formats.Cohorts;

/// <summary>Finds a trial's columns, under their usual names or those that the user gives.</summary>
/// <param name="Chosen">For a role, the column's name in this file, or <see cref="None"/> to do without it.</param>
internal sealed record TrialColumns(IReadOnlyDictionary<string, string> Chosen)
{
    public const string None = "none";
    public const string Id = "id", Treatment = "treatment", Day = "day", Date = "date", Mass = "mass_g", Tank = "tank";
    public const string Intake = "feed_intake_g", Census = "census", Removal = "removal", Temperature = "temperature_c";

    private static readonly Dictionary<string, string[]> UsualNames = new()
    {
        [Id] = [Id, "fish_id", "pit_tag", "tag", "fish"],
        [Treatment] = [Treatment, "ration", "diet"],
        [Day] = [Day, "days"],
        [Date] = [Date],
        [Mass] = [Mass, "weight_g", "mass_kg", "weight_kg", "mass_mg", "weight_mg", "mass", "weight"],
        [Tank] = [Tank, "pen", "cage"],
        [Intake] = [Intake, "intake_g"],
        [Census] = [Census],
        [Removal] = [Removal, "fate"],
        [Temperature] = [Temperature],
    };

    public static TrialColumns Usual { get; } = new(new Dictionary<string, string>());

    public static IEnumerable<string> Roles => UsualNames.Keys;

    public IEnumerable<string> AllNames => Roles.SelectMany(NamesOf);

    /// <summary>Grams in the unit that a column's name ends with, or 1.</summary>
    public static double GramsPerUnit(string name)
    {
        string words = new([.. name.Select(letter => char.IsLetter(letter) ? char.ToLowerInvariant(letter) : ' ')]);
        return words.TrimEnd().Split(' ')[^1] switch
        {
            "kg" or "masskg" or "weightkg" => 1000,
            "mg" or "massmg" or "weightmg" => 0.001,
            _ => 1,
        };
    }

    /// <summary>A column that the user has named must exist.</summary>
    public TableColumn? Find(TableReader table, string role) => Chosen.GetValueOrDefault(role) switch
    {
        null => table.Find(UsualNames[role]),
        None => null,
        string name => table.Require(name),
    };

    public TableColumn Require(TableReader table, string role) => Find(table, role) ?? throw Missing(table, role);

    public InputException Missing(TableReader table, string role, string alternative = "") => new(
        $"{table.Path}: expected a column named '{Chosen.GetValueOrDefault(role, role)}'{alternative}; found "
        + $"{Wording.List([.. table.Headers.Where(name => name.Length > 0).Select(name => Wording.Quote(name))], 20)}. "
        + $"Name yours with --set columns.{role}=NAME.");

    /// <summary>
    /// The columns of a wide table that hold one quantity, such as <c>mass_g_d91</c>, in order of day.
    /// </summary>
    public List<DayColumn> ByDay(TableReader table, string role)
    {
        var found = new List<DayColumn>();
        for (int index = 0; index < table.Headers.Count; index++)
        {
            if (Split(table.Headers[index]) is var (stem, day) && NamesOf(role).FirstOrDefault(
                name => IsStemOf(ColumnNames.Normalise(name), stem, Chosen.ContainsKey(role))) is { } name)
            {
                found.Add(new DayColumn(table.Column(index), day, GramsPerUnit(name)));
            }
        }

        found.Sort((a, b) => a.Day.CompareTo(b.Day));
        if (found.Zip(found.Skip(1)).FirstOrDefault(pair => pair.First.Day == pair.Second.Day) is ({ } first, { } next))
        {
            throw new InputException(
                $"{table.Path}: the columns {Wording.Quote(first.Column.Name)} and {Wording.Quote(next.Column.Name)} "
                + $"are both for day {first.Day}; remove one.");
        }

        return found;
    }

    private string[] NamesOf(string role) =>
        Chosen.TryGetValue(role, out string? name) ? name == None ? [] : [name] : UsualNames[role];

    /// <summary>
    /// Unless the user has named the stem, the number must be marked as a day: weight2 may be a second weighing.
    /// </summary>
    private static bool IsStemOf(string name, string stem, bool chosen) =>
        stem == name + "d" || stem == name + "day" || (chosen && stem == name);

    /// <summary>A header's last number, and the letters before it.</summary>
    private static (string Stem, double Day)? Split(string header)
    {
        ReadOnlySpan<char> text = header.AsSpan().Trim();
        int start = text.TrimEnd("0123456789.").Length;
        start += text[start..].StartsWith('.') ? 1 : 0;
        start -= start >= 2 && text[start - 1] == '-' && text[start - 2] is 'd' or 'D' ? 1 : 0;
        return NumberParser.TryPlain(text[start..], out double day)
            ? (ColumnNames.Normalise(text[..start].ToString()), day)
            : null;
    }
}

/// <summary>A column of a wide table that holds one day's values.</summary>
internal sealed record DayColumn(TableColumn Column, double Day, double GramsPerUnit);
