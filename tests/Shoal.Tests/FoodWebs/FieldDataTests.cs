using Shoal.Formats.FoodWebs;
using Shoal.Formats.Tables;

namespace Shoal.Tests.FoodWebs;

public sealed class FieldDataTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_row_of_totals_is_not_taken_for_an_animal()
    {
        string path = _folder.Write("hatchlings.csv", "species,hatchling_mass_g\nA,0.1\nB,0.2\nTotal,0.3\n");
        InputException refusal =
            Assert.Throws<InputException>(() => FieldData.ReadHatchlings(path, ReadOptions.Default, Assert.Fail));
        Assert.Contains("line 4, column 'species': found 'Total'", refusal.Message, StringComparison.Ordinal);
    }
}
