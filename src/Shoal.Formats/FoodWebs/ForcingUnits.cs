using System.Text.RegularExpressions;
using Shoal.FoodWebs;

namespace Shoal.Formats.FoodWebs;

/// <summary>Converts the units that NetCDF files declare into those of the model.</summary>
internal static partial class ForcingUnits
{
    /// <summary>value · Scale + Offset is in the model's unit; null if the unit is not known or does not fit.</summary>
    public static (double Scale, double Offset)? Conversion(string declared, string modelUnit)
    {
        string unit = Noise().Replace(declared.ToLowerInvariant().Replace('²', '2'), "");
        return modelUnit switch
        {
            "°C" when Celsius().IsMatch(unit) => (1, 0),
            "°C" when unit is "k" or "kelvin" or "degk" or "degreesk" => (1, -273.15),
            "m" when unit is "m" or "meter" or "meters" or "metre" or "metres" => (1, 0),
            "m" when unit is "km" or "cm" => (unit == "km" ? 1000 : 0.01, 0),
            "1/yr" when unit is "1/yr" or "yr-1" or "/yr" or "1/year" or "year-1" or "y-1" => (1, 0),
            "g/m²" or ColumnInputs.Flux when PerArea().Match(unit) is { Success: true } match
                && match.Groups["time"].Success == (modelUnit == ColumnInputs.Flux) =>
                (Grams(match.Groups["mass"].Value) * PerYear(match.Groups["time"].Value), 0),
            "" or "yr" or "g" or "g^¼/yr" => (1, 0),
            _ => null,
        };
    }

    private static double Grams(string mass) => mass switch { "mg" => 1e-3, "kg" => 1e3, _ => 1 };

    private static double PerYear(string time) => time switch
    {
        "d" or "day" => 365,
        "s" or "sec" => 365 * 86_400,
        _ => 1,
    };

    [GeneratedRegex(@"wet[ _]?weight|wet|ww|[\s_.*^()]")]
    private static partial Regex Noise();

    [GeneratedRegex("^(°c|c|degc|degrees?c|(deg(rees?)?)?celsius)$")]
    private static partial Regex Celsius();

    [GeneratedRegex(
        "^(?<mass>mg|g|kg)(m-2|/m2)(/(?<time>yr|y|year|a|d|day|s|sec)|(?<time>yr|y|year|a|d|day|s|sec)-1)?$")]
    private static partial Regex PerArea();
}
