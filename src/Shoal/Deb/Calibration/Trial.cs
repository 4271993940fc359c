namespace Shoal.Deb.Calibration;

/// <summary>
/// Values under trial: the model's parameters, and the food levels and shape coefficients that belong to single data
/// sets, such as f_tL.
/// </summary>
internal sealed class Trial(DebParameters model, Dictionary<string, double> extras)
{
    public DebParameters Model => model;

    public IReadOnlyDictionary<string, double> Extras => extras;

    /// <summary>Every parameter that has a value.</summary>
    public IEnumerable<string> Names =>
        DebSymbol.All.Where(model.Has).Select(symbol => symbol.Name).Concat(extras.Keys);

    /// <summary>A parameter, or one of the compounds kap_G and k; NaN if there is none of that name.</summary>
    public double this[string name]
    {
        get => name switch
        {
            "p_Am" => model.TopAssimilation,
            "z" when !model.Has(DebSymbol.Zoom) =>
                model.TopAssimilation * model[DebSymbol.SomaShare] / model[DebSymbol.VolumeMaintenance],
            "kap_G" => model.GrowthEfficiency,
            "k" => model[DebSymbol.MaturityMaintenance] * model[DebSymbol.StructureCost]
                / model[DebSymbol.VolumeMaintenance],
            _ => DebSymbol.Named(name) is { } symbol ? model[symbol] : extras.GetValueOrDefault(name, double.NaN),
        };
        set
        {
            if (DebSymbol.Named(name) is { } symbol)
            {
                model[symbol] = value;
            }
            else
            {
                extras[name] = value;
            }
        }
    }

    public Trial Copy() => new(model.Copy(), new Dictionary<string, double>(extras));

    public Trial With(string name, double value)
    {
        Trial copy = Copy();
        copy[name] = value;
        return copy;
    }

    /// <summary>Why the values are not worth predicting from, or null.</summary>
    public string? Fault()
    {
        foreach (KeyValuePair<string, double> extra in extras)
        {
            if (!(extra.Value > 0))
            {
                return $"{extra.Key} is {extra.Value}; it must be above 0.";
            }
        }

        return model.Fault() ?? (model.GrowthEfficiency >= 1
            ? $"The growth efficiency kap_G is {model.GrowthEfficiency:G3}; raise E_G or lower d_V to bring it below 1."
            : null);
    }
}
