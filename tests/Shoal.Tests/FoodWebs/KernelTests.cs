using System.Diagnostics;
using CsCheck;
using Shoal.FoodWebs;
using Shoal.FoodWebs.Dynamics;
using Shoal.Numerics;
using Shoal.Numerics.Simd;

namespace Shoal.Tests.FoodWebs;

public sealed class KernelTests
{
    private const string Seed = "0N0XIzNsQ0O2";

    [Fact]
    public void The_fast_kernel_equals_the_plain_one_at_every_width() => Gen.Select(Columns.Any, Gen.Int).Sample(
        (column, seed) =>
        {
            var web = new FoodWeb(column);
            double[] state = RandomState(web, seed), plain = new ClassRates(web, state).Change;
            using var arena = LaneArena.Rent();
            AssertSame(web, plain, WebKernel<PortableLanes>.ChangeAt(web, state, arena));
            AssertSame(web, plain, WebKernel<WideLanes>.ChangeAt(web, state, arena));
        },
        seed: Seed, iter: 120, threads: 1);

    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableAVX")]
    public void They_are_equal_too_on_a_cpu_without(string instructions)
    {
        string tests =
            Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "Shoal.Tests.exe" : "Shoal.Tests");
        ProcessStartInfo start = ExternalProgram.Describe(
            tests, AppContext.BaseDirectory, "-noColor", "-method",
            $"*.{nameof(The_fast_kernel_equals_the_plain_one_at_every_width)}",
            "-method", $"*.{nameof(A_run_follows_an_explicit_solution_of_the_plain_equations)}");
        start.Environment[instructions] = "0";

        Assert.Contains("Total: 2, Errors: 0, Failed: 0", ExternalProgram.Succeeds(start), StringComparison.Ordinal);
    }

    [Fact]
    public void A_run_follows_an_explicit_solution_of_the_plain_equations()
    {
        var basis = new WaterColumn(FoodWebSetup.Vertical2) { Stages = 4, Years = 3, Tolerance = 1e-9 };
        foreach (WaterColumn column in new[]
        {
            basis with { WithSquid = true },
            basis with { SmallZooplanktonBiomass = 1, LargeZooplanktonBiomass = 1, ZooplanktonProduction = 5 },
            basis with
            { Setup = FoodWebSetup.Basic, SurfaceTemperatureC = 15, Changes = new() { LogisticResources = true } },
        })
        {
            var web = new FoodWeb(column);
            double[] state = web.ColdStart();
            double time = 0;
            new OdeStepper(web.Size, 1e-9).Advance(new PlainEquations(web), state, ref time, 3);

            double[] actual = ColumnRun.Of(web, web.ColdStart()).FinalState;
            Assert.All(web.Groups, group => Near.Relative(group.Sum(state), group.Sum(actual), 1e-5, group.Name));
        }
    }

    [Fact]
    public void Biomass_changes_by_grazing_less_losses_and_what_is_eaten_is_lost_by_prey() =>
        Gen.Select(Columns.Any, Gen.Int).Sample(
        (column, seed) =>
        {
            var web = new FoodWeb(column);
            var rates = new ClassRates(web, RandomState(web, seed));
            foreach (Group group in web.Groups)
            {
                (double grazing, double loss, double mortality, _) = rates.Budget(group);
                Near.Absolute(
                    grazing - loss - mortality, group.Sum(rates.Change), 1e-11 * (grazing + loss + mortality));
            }

            Near.Relative(web.Groups.Sum(g => rates.Budget(g).Grazing),
                rates.Predation.Zip(rates.Biomass, (m, u) => m * u).Sum(), 1e-11);
        },
        seed: Seed, iter: 40, threads: 1);

    [Fact]
    public void The_inlined_exponentials_are_accurate_to_the_last_bits() =>
        Gen.OneOf(Gen.Double[-700, 700], Gen.Double[-1e-6, 1e-6]).Sample(
        x =>
        {
            double First(PortableLanes lanes) => PortableLanes.Sum(lanes) / PortableLanes.Count;
            Near.Relative(Math.Exp(x), First(LaneMath.Exp<PortableLanes>(x)), 2e-15);
            double expected = Math.Abs(x) < 1 ? 2 * Math.Exp(x / 2) * Math.Sinh(x / 2) : Math.Exp(x) - 1;
            Near.Absolute(
                expected, First(LaneMath.ExpMinusOne<PortableLanes>(x)), (4e-15 * Math.Abs(expected)) + 1e-300);
        },
        seed: Seed, iter: 2000, threads: 1);

    /// <summary>Spans well-fed and starving classes, and groups that differ by many orders of magnitude.</summary>
    private static double[] RandomState(FoodWeb web, int seed)
    {
        var random = new SeededRandom(seed);
        double scale = Math.Pow(10, (-4 * random.Uniform()) + 1);
        double[] state = [.. web.Classes.Select((_, i) => i == 3 ? 0 : scale * Math.Exp(2 * random.Normal()))];
        Group rare = web.Groups[random.Index(web.Groups.Length)];
        double factor = random.Uniform() < 0.5 ? 0 : 1e-80;
        return [.. state.Select((biomass, i) => i >= rare.First && i <= rare.Last ? factor * biomass : biomass)];
    }

    private static void AssertSame(FoodWeb web, double[] plain, double[] fast)
    {
        foreach (Range part in web.Groups.Select(group => group.First..(group.Last + 1)).Append(0..4))
        {
            double scale = plain[part].Max(Math.Abs);
            Assert.All(plain[part].Zip(fast[part]), pair => Near.Absolute(pair.First, pair.Second, 1e-11 * scale));
        }
    }

    private sealed class PlainEquations(FoodWeb web) : IOdeSystem
    {
        public void Rates(double time, ReadOnlySpan<double> state, Span<double> rates) =>
            new ClassRates(web, state.ToArray()).Change.CopyTo(rates);
    }
}
