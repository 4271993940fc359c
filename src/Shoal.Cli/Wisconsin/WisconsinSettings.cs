using Shoal.Formats.Configuration;
using Shoal.Wisconsin;

namespace Shoal.Cli.Wisconsin;

/// <summary>Lets settings change a species' Wisconsin parameters, by their symbols.</summary>
internal static class WisconsinSettings
{
    /// <summary>The species as changed. Every parameter is recorded under <paramref name="recordedAs"/>.</summary>
    public static WisconsinSpecies Apply(WisconsinSpecies species, Settings settings, string recordedAs)
    {
        foreach (string symbol in WisconsinSpecies.Symbols)
        {
            species = settings.OptionalNumber(symbol) is { } value ? species.With(symbol, value) : species;
            if (!double.IsNaN(species[symbol]))
            {
                settings.Record($"{recordedAs}.{symbol}", species[symbol]);
            }
        }

        return species;
    }
}
