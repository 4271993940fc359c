using System.Globalization;
using System.Text;
using Shoal.Movement;

namespace Shoal.Formats.Multifan;

/// <summary>
/// MULTIFAN-CL's "# movement matrices", in a .par file or on its own. Period is the outer loop and age class the
/// inner; in each matrix a column is a donor and sums to 1.
/// </summary>
internal static class MovementBlock
{
    private const string Heading = "movement matrices";

    public static string Write(MovementMatrices matrices)
    {
        var text = new StringBuilder($"# {Heading}\n");
        int regions = matrices.RegionCount;
        for (int at = 0; at < matrices.Values.Length; at++)
        {
            if (at % (regions * regions) == 0)
            {
                (int period, int age) = Math.DivRem(at / (regions * regions), matrices.AgeGroupCount);
                text.Append(CultureInfo.InvariantCulture, $"# Movement period {period + 1}  age class {age + 1}\n");
            }

            text.Append(' ').Append(Format(matrices.Values[at])).Append((at + 1) % regions == 0 ? "\n" : "");
        }

        return text.ToString();
    }

    /// <summary>Fifteen digits, as MULTIFAN-CL prints them.</summary>
    public static string Format(double probability) =>
        probability.ToString("0.00000000000000e+00", CultureInfo.InvariantCulture);

    public static bool IsIn(MultifanText file) => file.Find(Heading) is not null;

    public static MovementMatrices Read(MultifanText file)
    {
        (List<MultifanBlock> blocks, int ages, int regions) = Matrices(file);
        var values = new List<double>();
        foreach (MultifanBlock block in blocks)
        {
            double[] matrix = block.Numbers();
            for (int donor = 0; donor < regions; donor++)
            {
                double[] column = [.. Enumerable.Range(0, regions).Select(to => matrix[to * regions + donor])];
                if (Math.Max(Math.Abs(column.Sum() - 1), -column.Min()) > MovementMatrices.ColumnSumTolerance)
                {
                    throw block.Error(
                        $"column {donor + 1} sums to {column.Sum():G6}; expected probabilities that sum to 1");
                }
            }

            values.AddRange(matrix);
        }

        return new MovementMatrices(blocks.Count / ages, ages, MovementMatrices.NumberedRegions(regions), [.. values]);
    }

    /// <summary>The block of each matrix, checked for order and size but not for its values.</summary>
    public static (List<MultifanBlock> Blocks, int Ages, int Regions) Matrices(MultifanText file)
    {
        MultifanBlock heading = file.Require(Heading);
        var blocks = new List<MultifanBlock>();
        for (MultifanBlock? next = heading.Next; next is not null && Numbering(next) is not null; next = next.Next)
        {
            blocks.Add(next);
        }

        int regions = blocks.Count > 0 ? blocks[0].Rows().Count : 0;
        if (regions == 0)
        {
            throw heading.Error("expected '# Movement period 1  age class 1' and a matrix");
        }

        int ages = Math.Max(1, blocks.Count(block => Numbering(block)?.Period == 1));
        foreach ((int at, MultifanBlock block) in blocks.Index())
        {
            if (Numbering(block) != (at / ages + 1, at % ages + 1))
            {
                throw block.Error($"expected period {at / ages + 1}, age class {at % ages + 1} here");
            }

            if (block.Rows(regions).Count != regions)
            {
                throw block.Error($"expected {regions} rows, found {block.Rows().Count}");
            }
        }

        return blocks.Count % ages == 0
            ? (blocks, ages, regions)
            : throw blocks[^1].Error($"the last period stops here; expected {ages} age classes");
    }

    private static (int Period, int Age)? Numbering(MultifanBlock block) =>
        block.Heading.ToUpperInvariant().Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            is ["MOVEMENT", "PERIOD", string period, "AGE", "CLASS", string age]
        && int.TryParse(period, out int periodNumber) && int.TryParse(age, out int ageNumber)
            ? (periodNumber, ageNumber)
            : null;
}
