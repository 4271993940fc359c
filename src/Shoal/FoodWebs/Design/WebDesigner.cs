using Shoal.FoodWebs.Habitats;

namespace Shoal.FoodWebs.Design;

/// <summary>Turns a resolved column into its design: the preset, then fishing, then the user's changes.</summary>
internal static class WebDesigner
{
    public static WebDesign Design(WaterColumn column)
    {
        WebDesign preset = Presets.For(column);
        WebChanges changes = column.Changes;
        List<GroupDesign> groups = [.. preset.Groups];
        foreach (GroupChange change in changes.Groups)
        {
            Apply(change, groups, preset, column);
        }

        SetFishing(groups, preset, column);
        foreach (TraitValue value in changes.Traits.OrderByDescending(value => value.Trait.ChangesSizeClasses))
        {
            int index = groups.FindIndex(group => WebChanges.SameName(group.Name, value.Group));
            GroupDesign group = index >= 0 ? groups[index] : throw NoSuchGroup(value.Group, groups);
            groups[index] =
                value.Trait.Set(value.Trait.ChangesSizeClasses ? StagedByMass(group, preset) : group, value.Value);
        }

        Check(groups);
        return preset with
        {
            Groups = [.. groups.Select(group => IsAbsent(group, column) ? group with { StartBiomass = 0 } : group)],
            Rules = [.. preset.Rules, .. UserRules(column, groups)],
            Kernel = changes.Kernel ?? preset.Kernel,
            LogisticResources = changes.LogisticResources,
        };
    }

    private static bool IsAbsent(GroupDesign group, WaterColumn column) => group.Role switch
    {
        Role.Mesopelagic or Role.MidwaterPredator => new WaterDepths(column).IsShelf,
        Role.Squid => column.WithSquid == false,
        _ => false,
    };

    private static void Apply(GroupChange change, List<GroupDesign> groups, WebDesign preset, WaterColumn column)
    {
        int index = groups.FindIndex(group => WebChanges.SameName(group.Name, change.Name));
        if (index < 0 && (change.Like is null || change.Remove))
        {
            throw NoSuchGroup(change.Name, groups, change.Remove ? "" : " To add it, say which group it is `like`.");
        }

        if (change.Remove)
        {
            groups.RemoveAt(index);
            return;
        }

        if (!column.Setup.ResolvesDepth() && (change.Day ?? change.Night) is not null)
        {
            throw new InputException(
                $"{column.Setup.Name()} has no depths, so {change.Name} cannot have day or night.");
        }

        GroupDesign group = change.Like is null ? groups[index] : Template(change.Like, preset, column);
        group = group with
        {
            Name = index < 0 ? change.Name : groups[index].Name,
            Maturity = change.Maturity ?? group.Maturity,
            Day = change.Day,
            Night = change.Night,
        };
        if (index < 0)
        {
            groups.Add(group);
        }
        else
        {
            groups[index] = group;
        }
    }

    private static GroupDesign Template(string name, WebDesign preset, WaterColumn column) =>
        preset.Groups.FirstOrDefault(group => WebChanges.SameName(group.Name, name))
        ?? (WebChanges.SameName(name, "squid") && column.Setup.ResolvesDepth()
            ? StagedByMass(Presets.Squid(column), preset)
            : throw NoSuchGroup(name, preset.Groups));

    private static GroupDesign StagedByMass(GroupDesign group, WebDesign preset) =>
        group with { MediumFromG = preset.StageMasses.MediumG, LargeFromG = preset.StageMasses.LargeG };

    private static void SetFishing(List<GroupDesign> groups, WebDesign preset, WaterColumn column)
    {
        string[] fished = column.Fished!.Split(
            ['+', ',', ';', ' '], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        bool Names(string group) => fished.Contains(group, StringComparer.OrdinalIgnoreCase);
        string[] known = ["all", "none", .. groups.Concat(preset.Groups).Select(group => group.Name)];
        if (fished.FirstOrDefault(name => !known.Contains(name, StringComparer.OrdinalIgnoreCase)) is { } unknown)
        {
            throw NoSuchGroup(unknown, groups, " fished takes all, none, or names joined by +.");
        }

        for (int i = 0; i < groups.Count; i++)
        {
            groups[i] = groups[i] with
            {
                MaxFishing = Names("all") || Names(groups[i].Name) ? column.FishingPerYear!.Value : 0,
                FishingSizeShare = column.FishingSizeShare!.Value,
            };
        }
    }

    private static void Check(List<GroupDesign> groups)
    {
        if (groups.Count == 0)
        {
            throw new InputException("The food web has no groups left.");
        }

        if (groups.Find(group => group.MaxMassG <= group.MinMassG) is { } shrinking)
        {
            throw new InputException(
                $"The maximum mass of {shrinking.Name} ({shrinking.MaxMassG} g) must exceed its mass at hatching "
                + $"({shrinking.MinMassG} g).");
        }
    }

    private static List<PreferenceRule> UserRules(WaterColumn column, List<GroupDesign> groups)
    {
        List<PreferenceRule> rules = [];
        if (column.Changes.Rules.Count == 0)
        {
            return rules;
        }

        SizeClass[] consumers = [.. groups.SelectMany(group => Enumerable.Range(1, group.Classes).Select(group.Class))];
        foreach (RuleChange rule in column.Changes.Rules)
        {
            if ((rule.Predator.UnmatchedTerm(consumers)
                ?? rule.Prey.UnmatchedTerm([.. SizeClass.Resources(1), .. consumers]))
                is { } term)
            {
                throw NoSuchGroup(term, groups, $" See the preference '{rule.Name}'.", "size class");
            }

            if (rule.Period != Period.Always && !column.Setup.ResolvesDepth())
            {
                throw new InputException(
                    $"{column.Setup.Name()} has no day and night; see the preference '{rule.Name}'.");
            }

            if (rule.OnShelf is null || rule.OnShelf == new WaterDepths(column).IsShelf)
            {
                rules.Add(new PreferenceRule(rule.Predator.Matches, rule.Prey.Matches, rule.Value)
                { Period = rule.Period, Replaces = rule.Replaces });
            }
        }

        return rules;
    }

    private static InputException NoSuchGroup(
        string name, IEnumerable<GroupDesign> groups, string advice = "", string kind = "group") =>
        new($"The food web has no {kind} '{name}'; its groups are "
            + $"{string.Join(", ", groups.Select(group => group.Name))}.{advice}");
}
