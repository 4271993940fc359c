using Shoal.Deb;

namespace Shoal.Conformance.Deb;

public sealed class DebEngineTests
{
    private static readonly DebEngine Tuna = DebSpecies.Yellowfin.Engine;

    [Fact]
    public void Closed_forms_and_simulation_both_give_the_tuna_events()
    {
        foreach (CsvRow row in DebReferences.Rows("reference/tuna_life_events.csv"))
        {
            double food = row.Number("f"), warmth = Tuna.TemperatureFactor(row.Number("temperature_c"));
            LifeEvent lifeEvent = Enum.Parse<LifeEvent>(row["event"], ignoreCase: true);
            SteadyLife life = DebSpecies.Yellowfin.LifeAt(food);
            Milestone steady = life.At(lifeEvent)!.Value;
            Near.Relative(row.Number("E_0_j"), life.EggEnergy, 1e-6);
            Near.Relative(row.Number("length_cm"), Tuna.LengthCm(steady.State), 1e-6, row["event"]);
            Near.Relative(row.Number("wet_weight_g"), Tuna.WetWeightG(steady.State), 1e-6, row["event"]);
            if (row.Has("age_d"))
            {
                var fish = new Individual(Tuna, DebState.Egg(life.EggEnergy));
                fish.Live(1000, food, warmth);
                Milestone simulated = fish.Events.Single(passed => passed.Event == lifeEvent).At;
                Near.Relative(row.Number("age_d"), steady.Age / warmth, 1e-6, row["event"]);
                Near.Relative(row.Number("age_d"), simulated.Age, 1e-6, row["event"]);
                Near.Relative(row.Number("E_j"), simulated.State.Reserve, 1e-6, row["event"]);
            }
        }
    }

    [Fact]
    public void A_tuna_goes_through_changing_food_and_starvation()
    {
        var fish = new Individual(Tuna, DebSpecies.Yellowfin.StateAtLength(90, 0.93));
        foreach (CsvRow row in DebReferences.Rows("reference/tuna_changing_food.csv"))
        {
            fish.Live(row.Number(
                "until_day") - fish.Age, row.Number("f"), Tuna.TemperatureFactor(row.Number("temperature_c")));
            Near.Relative(row.Number("length_cm"), Tuna.LengthCm(fish.State), 1e-3);
            Near.Relative(row.Number("e"), Tuna.ScaledReserve(fish.State), 1e-3);
            Near.Relative(row.Number("E_R_j"), fish.State.Buffer, 1e-3);
            Near.Relative(row.Number("wet_weight_g"), Tuna.WetWeightG(fish.State), 1e-3);
        }
    }

    [Fact]
    public void Std_and_abj_lives_match_DEBtool()
    {
        foreach (CsvRow row in DebReferences.Rows("reference/debtool_life_history.csv"))
        {
            DebSpecies species = DebReferences.SpeciesOf(row);
            double warmth = species.Engine.TemperatureFactor(row.Number("temperature_c"));
            SteadyLife life = species.ReferenceLife;
            Near.Relative(row.Number("E_0"), life.EggEnergy, 1e-3);
            Near.Relative(row.Number("a_b"), life.Birth.Age / warmth, 1e-3);
            Near.Relative(row.Number("a_p"), life.Puberty!.Value.Age / warmth, 1e-3);
            Near.Relative(row.Number("Ww_i"), species.Engine.WetWeightG(life.Ultimate.State), 1e-3);
            Near.Relative(row.Number("a_m"), species.Engine.Ageing!.MeanLifeSpan(life.Food) / warmth, 1e-3);
        }
    }

    [Fact]
    public void Temperature_factors_match_DEBtool()
    {
        DebSpecies plain = DebSpecies.Yellowfin.With("T_A", 8000);
        DebSpecies bounded = plain.With(
            new Dictionary<string, double> { ["T_L"] = 280, ["T_H"] = 302, ["T_AL"] = 25000, ["T_AH"] = 70000 });
        foreach (CsvRow row in DebReferences.Rows("reference/debtool_temperature.csv"))
        {
            double celsius = row.Number("temperature_k") - 273.15;
            Near.Relative(row.Number("c_T_1par"), plain.Engine.TemperatureFactor(celsius), 1e-7);
            Near.Relative(row.Number("c_T_5par"), bounded.Engine.TemperatureFactor(celsius), 1e-7);
        }
    }
}
