using System.Text.Json;
using Shoal.Cohorts;

namespace Shoal.Formats.Cohorts;

/// <summary>The saved fit of a feeding trial: all that a projection needs, and no fish's record.</summary>
internal static class CohortFitFile
{
    public const string FileName = "fit.json";
    public const string Format = "shoal cohort fit";
    public const int FormatVersion = 1;

    public static void Write(CohortGrowth growth, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        json.WriteString("format", Format);
        json.WriteNumber("format_version", FormatVersion);
        json.WriteBoolean("knows_deaths", growth.KnowsDeaths);
        json.WriteStartArray("treatments");
        foreach (TreatmentModel treatment in growth.Models)
        {
            json.WriteStartObject();
            json.WriteString("name", treatment.Name);
            json.WriteNumber("fish", treatment.FishCount);
            json.WriteStartArray("intervals");
            foreach (IntervalModel interval in treatment.Intervals)
            {
                Write(json, interval);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, IntervalModel interval)
    {
        json.WriteStartObject();
        json.WriteNumber("day_from", interval.DayFrom);
        json.WriteNumber("day_to", interval.DayTo);
        json.WriteNumber("start_mean_g", interval.Start.MeanG);
        json.WriteNumber("start_sd_g", interval.Start.SdG);
        json.WriteNumber("pairs", interval.Fitted.Count);
        json.WriteNumber("smallest_g", interval.Fitted.SmallestG);
        json.WriteNumber("largest_g", interval.Fitted.LargestG);
        Write(json, "intercept", interval.WithIntercept);
        Write(json, "origin", interval.ThroughOrigin);
        Write(json, "power", interval.WithPower);
        Write(json, "retention", interval.AgainstAllLosses);
        Write(json, "survival", interval.AgainstDeaths);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, string name, GrowthLine? line)
    {
        if (line is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        json.WriteNumber("beta0", line.InterceptG);
        json.WriteNumber("beta1", line.Slope);
        json.WriteNumber("sigma", line.Sigma);
        json.WriteNumber("delta", line.Power);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, string name, RetentionCurve? curve)
    {
        if (curve is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        json.WriteNumber("a", curve.Intercept);
        json.WriteNumber("b", curve.SlopePerG);
        json.WriteEndObject();
    }
}
