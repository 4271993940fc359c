namespace Shoal.Reports;

/// <summary>What a command has to show: the content of one offline HTML page and its figures.</summary>
internal sealed class ReportPage(string title)
{
    public string Title => title;
}
