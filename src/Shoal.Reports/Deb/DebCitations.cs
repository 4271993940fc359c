using Shoal.Deb;

namespace Shoal.Reports.Deb;

/// <summary>The works behind the DEB models.</summary>
internal static class DebCitations
{
    public const string Yellowfin =
        "Hasegawa et al. (2024). Western and Central Pacific Fisheries Commission, WCPFC-SC20-2024/SA-IP-21.";

    public const string Theory =
        "Kooijman (2010). Dynamic Energy Budget theory for metabolic organisation, 3rd ed. Cambridge University Press.";

    public const string AddMyPet =
        "Add-my-Pet, the collection of DEB parameters and data. Vrije Universiteit Amsterdam.";

    public const string Losses =
        "Marques et al. Fitting multiple models to multiple data sets. doi:10.1016/j.seares.2018.07.004.";

    public static ReportPage CiteModel(this ReportPage page, DebModel model) =>
        page.Cite(model == DebModel.Yellowfin ? Yellowfin : AddMyPet).Cite(Theory);
}
