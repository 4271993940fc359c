using System.IO.Compression;
using System.Xml.Linq;

namespace Shoal.TestSupport;

/// <summary>Writes a small xlsx file whose cells are text, doubles or dates.</summary>
public static class Workbook
{
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    public static string Write(string path, params (string Name, object[][] Rows)[] sheets)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        Add(
            zip,
            "_rels/.rels",
            new XElement(Package + "Relationships", Link("book", "officeDocument", "xl/workbook.xml")));
        Add(zip, "xl/workbook.xml", new XElement(Main
            + "workbook", new XElement(Main + "sheets", sheets.Select((sheet, i) =>
            new XElement(
                Main + "sheet",
                Set("name", sheet.Name),
                Set("sheetId", i + 1),
                Set((XNamespace)Links + "id", $"s{i}"))))));
        Add(zip, "xl/_rels/workbook.xml.rels", new XElement(
            Package + "Relationships",
            Link("styles", "styles", "styles.xml"),
            sheets.Select((_, i) => Link($"s{i}", "worksheet", $"worksheets/sheet{i}.xml"))));
        Add(zip, "xl/styles.xml", new XElement(Main + "styleSheet", new XElement(
            Main + "cellXfs",
            new XElement(Main + "xf", Set("numFmtId", 0)),
            new XElement(Main + "xf", Set("numFmtId", 14)))));
        foreach ((int i, (_, object[][] rows)) in sheets.Index())
        {
            Add(zip, $"xl/worksheets/sheet{i}.xml", new XElement(Main + "worksheet", new XElement(
                Main + "sheetData",
                rows.Select((row, line) => new XElement(Main + "row", Set("r", line + 1), row.Select(Cell))))));
        }

        return path;
    }

    private static XElement Cell(object value) => value switch
    {
        string text =>
            new(Main + "c", Set("t", "inlineStr"), new XElement(Main + "is", new XElement(Main + "t", text))),
        DateOnly date => new(Main + "c", Set("s", 1), new XElement(Main + "v", date.ToDateTime(default).ToOADate())),
        _ => new(Main + "c", new XElement(Main + "v", value)),
    };

    private static XElement Link(string id, string type, string target) =>
        new(Package + "Relationship", Set("Id", id), Set("Type", $"{Links}/{type}"), Set("Target", target));

    private static XAttribute Set(XName name, object value) => new(name, value);

    private static void Add(ZipArchive zip, string name, XElement content)
    {
        using Stream entry = zip.CreateEntry(name).Open();
        content.Save(entry);
    }
}
