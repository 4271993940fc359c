using Shoal.Numerics;

namespace Shoal.Deb;

/// <summary>
/// A phase with no closed form: the embryo, the onset of heating, and the rest of a life that heating stunts.
/// </summary>
internal sealed class SimulatedPhase(DebEngine engine, double food, Milestone start) : GrowthPhase(engine, food, start)
{
    /// <summary>A century: what has not happened by then is taken never to happen.</summary>
    public const double HorizonDays = 36_500;

    public override DebState StateAt(double age)
    {
        var fish = new Individual(Engine, Start.State, Start.Age);
        fish.Live(Math.Min(age - Start.Age, HorizonDays), Food, 1);
        return fish.State with { Buffer = 0 };
    }

    public override double AgeAtStructuralLength(double length)
    {
        var fish = new Individual(Engine, Start.State, Start.Age);
        var before = Start;
        for (double days = 1; fish.State.StructuralLength < length; days *= 1.5)
        {
            if (days > HorizonDays)
            {
                return double.PositiveInfinity;
            }

            before = new Milestone(fish.Age, fish.State);
            fish.Live(days, Food, 1);
        }

        var rest = new SimulatedPhase(Engine, Food, before);
        return Roots.Find(
            age => rest.StructuralLengthAt(age) - length,
            before.Age, before.State.StructuralLength - length,
            fish.Age, fish.State.StructuralLength - length,
            1e-11 * fish.Age);
    }

    public override Milestone? Reach(double maturity)
    {
        var fish = new Individual(Engine, Start.State, Start.Age);
        while (fish.State.Maturity < maturity)
        {
            if (!fish.LiveToNextEvent(Start.Age + HorizonDays, Food, 1))
            {
                return null;
            }
        }

        return new Milestone(fish.Age, fish.State);
    }
}
