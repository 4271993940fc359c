using System.Buffers.Binary;
using System.Text;

namespace Shoal.Formats.NetCdf;

/// <summary>Writes classic NetCDF with 64-bit offsets, which every NetCDF program opens. Values are doubles.</summary>
internal sealed class NetCdfWriter
{
    private readonly List<NetCdfDimension> _dimensions = [];
    private readonly List<OutputVariable> _variables = [];
    private readonly OrderedDictionary<string, object> _attributes = new() { ["Conventions"] = "CF-1.8" };

    public NetCdfDimension Dimension(string name, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        _dimensions.Add(new NetCdfDimension(LegalName(name), length));
        return _dimensions[^1];
    }

    public void Attribute(string name, string text) => _attributes[name] = text;

    /// <summary>
    /// Adds a variable whose values are asked for by flat index, the last dimension fastest. NaN becomes the fill
    /// value. Characters that a NetCDF name cannot hold become underscores.
    /// </summary>
    public OutputVariable Variable(string name, NetCdfDimension[] dimensions, Func<int, double> valueAt)
    {
        var variable = new OutputVariable(LegalName(name), dimensions, valueAt);
        if (_variables.Exists(other => other.Name == variable.Name))
        {
            throw new InputException($"Two variables of a NetCDF result would both be named '{variable.Name}'.");
        }

        if (variable.Bytes > uint.MaxValue - 4)
        {
            throw new InputException(
                $"The NetCDF variable '{variable.Name}' would be past the format's limit of 4 GB.");
        }

        // CF forbids missing values in a coordinate.
        bool isCoordinate = dimensions is [{ } only] && only.Name == variable.Name;
        _variables.Add(isCoordinate ? variable : variable.With("_FillValue", StoredType.Float64.DefaultFill()));
        return variable;
    }

    public void WriteTo(Stream stream)
    {
        // The header holds the offsets of the data, which depend on its own length.
        stream.Write(Header(dataStart: Header(0).Length));
        Span<byte> cell = stackalloc byte[8];
        foreach (OutputVariable variable in _variables)
        {
            for (int i = 0, count = (int)(variable.Bytes / 8); i < count; i++)
            {
                double value = variable.ValueAt(i);
                BinaryPrimitives.WriteDoubleBigEndian(
                    cell, double.IsNaN(value) ? StoredType.Float64.DefaultFill() : value);
                stream.Write(cell);
            }
        }
    }

    private static string LegalName(string name)
    {
        string legal = string.Concat(name.Take(200).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        return legal.Length > 0 && char.IsAsciiLetter(legal[0]) ? legal : "v" + legal;
    }

    private static void Put(MemoryStream header, params ReadOnlySpan<int> values)
    {
        foreach (int value in values)
        {
            header.Write([(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value]);
        }
    }

    private static void Put(MemoryStream header, long value) => Put(header, (int)(value >> 32), (int)value);

    private static void Put(MemoryStream header, string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        Put(header, [bytes.Length]);
        header.Write(bytes);
        header.Write(new byte[ClassicReader.Padded(bytes.Length) - bytes.Length]);
    }

    private static void Put(MemoryStream header, OrderedDictionary<string, object> attributes)
    {
        Put(header, attributes.Count == 0 ? 0 : ClassicReader.AttributeTag, attributes.Count);
        foreach ((string name, object value) in attributes)
        {
            Put(header, name);
            if (value is double[] numbers)
            {
                Put(header, (int)StoredType.Float64, numbers.Length);
                Array.ForEach(numbers, number => Put(header, BitConverter.DoubleToInt64Bits(number)));
            }
            else
            {
                Put(header, [(int)StoredType.Character]);
                Put(header, (string)value);
            }
        }
    }

    private byte[] Header(long dataStart)
    {
        using var header = new MemoryStream();
        header.Write("CDF\u0002"u8);
        Put(header, 0, _dimensions.Count == 0 ? 0 : ClassicReader.DimensionTag, _dimensions.Count);
        foreach (NetCdfDimension dimension in _dimensions)
        {
            Put(header, dimension.Name);
            Put(header, [dimension.Length]);
        }

        Put(header, _attributes);
        Put(header, _variables.Count == 0 ? 0 : ClassicReader.VariableTag, _variables.Count);
        foreach (OutputVariable variable in _variables)
        {
            Put(header, variable.Name);
            Put(header,
            [
                variable.Dimensions.Length, .. variable.Dimensions.Select(dimension => _dimensions.IndexOf(dimension)),
            ]);
            Put(header, variable.Attributes);
            Put(header, (int)StoredType.Float64, (int)variable.Bytes);
            Put(header, dataStart);
            dataStart += variable.Bytes;
        }

        return header.ToArray();
    }

    internal sealed record OutputVariable(string Name, NetCdfDimension[] Dimensions, Func<int, double> ValueAt)
    {
        public OrderedDictionary<string, object> Attributes { get; } = [];

        public long Bytes => Dimensions.Aggregate(8L, (size, dimension) => size * dimension.Length);

        public OutputVariable With(string attribute, string text)
        {
            Attributes[attribute] = text;
            return this;
        }

        public OutputVariable With(string attribute, params double[] numbers)
        {
            Attributes[attribute] = numbers;
            return this;
        }
    }
}
