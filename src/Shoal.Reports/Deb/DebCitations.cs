using Shoal.Deb;

namespace Shoal.Reports.Deb;

/// <summary>The works behind the DEB models.</summary>
internal static class DebCitations
{
    public const string Yellowfin =
        "Hasegawa et al. (2024). Western and Central Pacific Fisheries Commission, WCPFC-SC20-2024/SA-IP-21.";

    public const string Theory =
        "Kooijman (2010). Dynamic Energy Budget theory for metabolic organisation, 3rd ed. Cambridge University Press.";

    public const string AddMyPet = "Marques et al. (2018). The AmP project. PLoS Computational Biology 14: e1006100.";

    public const string Losses =
        "Marques et al. (2019). Fitting multiple models to multiple data sets. Journal of Sea Research 143: 48-56.";

    public static ReportPage CiteModel(this ReportPage page, DebModel model) =>
        page.Cite(model == DebModel.Yellowfin ? Yellowfin : AddMyPet).Cite(Theory);
}
