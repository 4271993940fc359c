using Shoal.Reports.Drawing;
using Shoal.Results;

namespace Shoal.Reports;

/// <summary>One piece of a report's body.</summary>
internal abstract record ReportBlock
{
    /// <summary>Depth 0 is a section, 1 a subsection, and so on.</summary>
    internal sealed record Heading(string Text, int Depth) : ReportBlock;

    internal sealed record Paragraph(string Text) : ReportBlock;

    internal sealed record Note(string Text) : ReportBlock;

    internal sealed record Bullets(IReadOnlyList<string> Items) : ReportBlock;

    internal sealed record Table(ResultTable Rows, string Caption, int MaxRows, int Digits) : ReportBlock;

    internal sealed record Illustration(string Name, string Caption, Func<FigureFiles> Draw) : ReportBlock;
}
