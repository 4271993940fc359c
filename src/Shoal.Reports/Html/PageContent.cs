namespace Shoal.Reports.Html;

/// <summary>All that the page's template shows. The images are in the order of the page's figures.</summary>
internal sealed record PageContent(ReportPage Page, RunFacts Facts, IReadOnlyList<PageImage> Images);
