using Shoal.Formats.Configuration;
using Shoal.Movement;

namespace Shoal.Formats.Seapodym;

/// <summary>Reads the files of SEAPODYM 4.1.</summary>
public static class SeapodymFiles
{
    /// <summary>
    /// Reads an XML parameter file and the masks and cohorts that it names. The forcing is read later.
    /// </summary>
    /// <exception cref="InputException">A file is missing or unusable, or asks for what is not supported.</exception>
    public static MovementScenario ReadScenario(string parameterFile) =>
        ScenarioReader.Read(ParameterFile.Read(parameterFile, new Settings()), new ScenarioSources());

    /// <summary>The built-in example: an invented tuna in a generated ocean. Nothing in it is data.</summary>
    public static MovementScenario IdealisedScenario() => new SeapodymExample(new Settings()).Scenario;

    /// <summary>Reads the <c>*_FluxesRegion_age*.txt</c> files of a folder.</summary>
    /// <exception cref="InputException">There are none, or they disagree in their dates or regions.</exception>
    public static RegionalFluxes ReadFluxes(string folder) => FluxFolder.Read(folder, Tables.ReadOptions.Default);
}
