using Shoal.Cohorts;
using Shoal.Reports.Figures;
using Shoal.Statistics;

namespace Shoal.Reports.Cohorts;

/// <summary>The figures of a trial that have one panel for each treatment.</summary>
internal sealed class TrialFigures(TrialAnalysis analysis)
{
    public const int MostTreatments = 8, MostFish = 1000;

    private IEnumerable<Treatment> Treatments => analysis.Trial.Treatments.Take(MostTreatments);

    /// <summary>Evenly spaced items, so that a huge trial still gives a figure of ordinary size.</summary>
    public static T[] Thin<T>(IReadOnlyList<T> items) => items.Count <= MostFish
        ? [.. items]
        : [.. Enumerable.Range(0, MostFish).Select(i => items[(int)((long)i * items.Count / MostFish)])];

    public Figure Trajectories() =>
        new(Treatments.Select(Trajectories)) { SameX = true, SameY = true, PanelHeight = 300 };

    public Figure Intake()
    {
        List<CensusSummary> fed = analysis.Summaries.FindAll(census => census.Fed.Count > 0);
        double[] days = [.. fed.Select(census => Math.Round(census.Day)).Distinct().Order()];
        var panels = new List<Panel>();
        foreach (var treatment in fed.GroupBy(census => census.Treatment.Name).Take(MostTreatments))
        {
            var panel = new Panel(Axis.Linear("Mass (g)"), Axis.Linear("Feed intake (g a day)", 0), treatment.Key);
            Ink InkOf(CensusSummary census)
            {
                int index = Array.IndexOf(days, Math.Round(census.Day));
                return new Ink(Palette.Ordered(index, days.Length), days.Length <= 16 ? $"Day {days[index]}" : null);
            }

            foreach (CensusSummary census in treatment)
            {
                Weighing[] shown = Thin(census.Fed);
                Ink ink = InkOf(census) with { Size = 3.5, Opacity = 0.5, Label = null };
                panel.Points(shown.Select(fish => fish.MassG), shown.Select(fish => fish.FeedIntakeG!.Value), ink);
            }

            foreach (CensusSummary census in treatment)
            {
                double[] masses = [.. census.Fed.Select(fish => fish.MassG)], ends = [masses.Min(), masses.Max()];
                double[] line =
                    LeastSquares.Line(masses, [.. census.Fed.Select(fish => fish.FeedIntakeG!.Value)]).Coefficients;
                double[] fitted = [.. ends.Select(mass => line[0] + line[1] * mass)];
                panel.Line(ends, fitted, new Ink(Palette.White) { Width = 4.5 })
                    .Line(ends, fitted, InkOf(census) with { Width = 2.5 });
            }

            panels.Add(panel);
        }

        return new Figure(panels) { SameX = true, SameY = true, PanelHeight = 260 };
    }

    private Panel Trajectories(Treatment treatment)
    {
        var panel = new Panel(Axis.Linear("Day"), Axis.Linear("Mass (g)", 0), treatment.Name);
        var faint =
            new Ink(Palette.Grey, "Each fish") { Width = 0.6, Opacity = treatment.Fish.Count > 100 ? 0.2 : 0.6 };
        foreach (TrialFish fish in Thin(treatment.Fish))
        {
            Weighing[] own = [.. fish.Weighings.OfType<Weighing>()];
            panel.Line(own.Select(weighing => weighing.Day), own.Select(weighing => weighing.MassG), faint);
        }

        if (analysis.Logistic?.Curves.FirstOrDefault(curves => curves.Treatment == treatment) is { } logistic)
        {
            double[] days =
                [.. Enumerable.Range(0, 41).Select(i => double.Lerp(treatment.Days[0], treatment.Days[^1], i / 40.0))];
            double[][] masses = Array.ConvertAll(days, logistic.MassesG);
            MeanAndRange(
                panel,
                days,
                masses.Select(day => Descriptive.Mean(day)),
                p => masses.Select(day => Descriptive.Quantile(day, p)),
                new Ink(Palette.Vermilion, "Logistic"));
        }

        if (analysis.Projections.Find(projection => projection.Fit.Treatment == treatment) is { States: var states })
        {
            MeanAndRange(
                panel, [.. states.Select(state => state.Day)], states.Select(state => state.MeanG),
                p => states.Select(state => state.QuantileG(p)), new Ink(Palette.Blue, "Projection"));
        }

        List<CensusSummary> seen = analysis.Summaries.FindAll(census => census.Treatment == treatment);
        return panel.Points(
            seen.Select(census => census.Day),
            seen.Select(census => census.Moments.MeanG),
            new Ink(Palette.Black, "Observed mean"));
    }

    private static void MeanAndRange(
        Panel panel, double[] days, IEnumerable<double> means, Func<double, IEnumerable<double>> quantile, Ink ink)
    {
        Ink edge = ink with { Label = $"{ink.Label}, 95% of fish", Width = 1.5, Dash = Dash.Dashed };
        panel.Line(days, means, ink with { Label = $"{ink.Label}, mean", Width = 2.5 })
            .Line(days, quantile(0.025), edge)
            .Line(days, quantile(0.975), edge);
    }
}
