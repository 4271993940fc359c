using Shoal.Stocks;

namespace Shoal.Formats.Multifan;

/// <summary>The dimensions at the top of a MULTIFAN-CL report. A part is one sex or one species.</summary>
/// <param name="Version">The layout's version and, where the file gives it, the program's.</param>
/// <param name="Periods">Time steps, which the report's headings call years.</param>
/// <param name="FirstYear">The calendar year of the first period.</param>
/// <param name="PeriodsPerYear">Also the age classes in a year.</param>
/// <param name="Ages">For each part, its age classes.</param>
/// <param name="PartOfBlock">
/// For each "region" of the report, its part from 0: each part has its own copy of the regions.
/// </param>
/// <param name="Sexes">
/// For each part, its sex; null if the file has several parts and does not show them to be sexes.
/// </param>
internal sealed record MultifanLayout(
    string Version, int Periods, int FirstYear, int PeriodsPerYear, int[] Ages, int[] PartOfBlock, Sex[]? Sexes)
{
    private const string ProgramVersion = "MULTIFAN-CL version number:";

    public int Parts => Ages.Length;

    public int Regions => PartOfBlock.Length / Parts;

    public static MultifanLayout Read(MultifanText report)
    {
        int periods = report.Require("Number of time periods").Whole(1, 1_000_000);
        int firstYear = report.Require("Year 1").Whole(0, 100_000);
        int blocks = report.Require("Number of regions").Whole(1, 10_000);
        int parts = report.Find("Number of species")?.Whole(1, blocks) ?? 1;
        int[] ages = report.Require("Number of age classes").Wholes(parts, 1, 10_000);
        int[] partOfBlock = parts == 1 ? new int[blocks] : PartsOfBlocks(report, blocks, parts);
        int perYear = report.Require("Number of recruitments per year").Whole(1, 365);
        return new MultifanLayout(
            VersionOf(report), periods, firstYear, perYear, ages, partOfBlock, SexesOf(report, parts));
    }

    /// <summary>The report's blocks that hold a part's regions, in order.</summary>
    public int[] BlocksOf(int part)
    {
        var blocks = new List<int>();
        for (int block = 0; block < PartOfBlock.Length; block++)
        {
            if (PartOfBlock[block] == part)
            {
                blocks.Add(block);
            }
        }

        return [.. blocks];
    }

    private static int[] PartsOfBlocks(MultifanText report, int blocks, int parts)
    {
        MultifanBlock pointer = report.Require("Regions species pointer");
        int[] partOfBlock = Array.ConvertAll(pointer.Wholes(blocks, 1, parts), part => part - 1);
        return Enumerable.Range(0, parts).All(part => partOfBlock.Count(other => other == part) * parts == blocks)
            ? partOfBlock
            : throw pointer.Error($"expected each of the {parts} sexes or species to have the same number of regions");
    }

    private static Sex[]? SexesOf(MultifanText report, int parts) => parts == 1
        ? [Sex.Pooled]
        : report.Find("Species sex pointer")?.Wholes(parts, -1, 1) switch
        {
            [1, 0] => [Sex.Female, Sex.Male],
            [0, 1] => [Sex.Male, Sex.Female],
            _ => null,
        };

    private static string VersionOf(MultifanText report)
    {
        string layout = report.Find("MULTIFAN-CL Viewer")?.Next is { Heading: [>= '0' and <= '9', '.', _] } second
            ? second.Heading
            : "unknown";
        string? program = report.FindStarting(ProgramVersion)?.Heading[ProgramVersion.Length..].Trim();
        return program is null ? $"layout {layout}" : $"{program}, layout {layout}";
    }
}
