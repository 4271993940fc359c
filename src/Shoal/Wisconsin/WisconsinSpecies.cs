namespace Shoal.Wisconsin;

/// <summary>
/// A species' parameters in the Wisconsin bioenergetics model, under the symbols of Fish Bioenergetics 4.0
/// (Deslauriers et al. 2017): CEQ, CA, CB and so on. Those that its equations do not use may be left out.
/// </summary>
public sealed class WisconsinSpecies
{
    /// <summary>Every parameter, in the order of the published table.</summary>
    internal static readonly string[] Symbols =
    [
        "CEQ", "CA", "CB", "CQ", "CTO", "CTM", "CTL", "CK1", "CK4",
        "REQ", "RA", "RB", "RQ", "RTO", "RTM", "RTL", "RK1", "RK4", "RK5", "ACT", "BACT", "SDA",
        "EGEQ", "FA", "FB", "FG", "EXEQ", "UA", "UB", "UG",
        "PREDEDEQ", "Alpha1", "Beta1", "Cutoff", "Alpha2", "Beta2",
    ];

    private readonly Dictionary<string, double> _parameters;

    /// <summary>Creates a species from its parameters.</summary>
    /// <exception cref="InputException">A symbol is unknown.</exception>
    public WisconsinSpecies(string name, IReadOnlyDictionary<string, double> parameters)
    {
        Name = name;
        _parameters = new Dictionary<string, double>(parameters, StringComparer.OrdinalIgnoreCase);
        foreach (string symbol in _parameters.Keys)
        {
            if (!Symbols.Contains(symbol, StringComparer.OrdinalIgnoreCase))
            {
                throw new InputException($"'{symbol}' is not a parameter of the Wisconsin model.");
            }
        }
    }

    /// <summary>The common name and life stage.</summary>
    public string Name { get; }

    /// <summary>The study that published the values.</summary>
    public string Source { get; init; } = "";

    /// <summary>The row in the species table, from 1.</summary>
    internal int? Row { get; init; }

    /// <summary>A parameter's value; NaN if it was left out.</summary>
    public double this[string symbol] => _parameters.GetValueOrDefault(symbol, double.NaN);

    /// <summary>One of the few published species that Shoal carries, such as "Chinook salmon".</summary>
    /// <exception cref="InputException">
    /// No built-in species has this name; the message lists those that there are.
    /// </exception>
    public static WisconsinSpecies Named(string name) => PublishedSpecies.Table.Find(name);

    /// <summary>A copy with one parameter changed.</summary>
    public WisconsinSpecies With(string symbol, double value) =>
        new(Name, new Dictionary<string, double>(_parameters, StringComparer.OrdinalIgnoreCase) { [symbol] = value })
        {
            Source = Source,
            Row = Row,
        };

    /// <summary>A parameter that a run cannot do without.</summary>
    internal double Required(string symbol) => double.IsFinite(this[symbol])
        ? this[symbol]
        : throw new InputException($"{Name} has no value for {symbol}, which this run needs.");

    /// <summary>Which of the alternative equations the species uses.</summary>
    internal int Equation(string symbol, int count)
    {
        double number = Required(symbol);
        return double.IsInteger(number) && number >= 1 && number <= count
            ? (int)number
            : throw new InputException($"{Name} has {symbol} = {number}; expected a whole number from 1 to {count}.");
    }
}
