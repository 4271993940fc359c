using System.Buffers.Binary;

namespace Shoal.Formats.NetCdf;

/// <summary>NetCDF's types, under the numbers that the classic format gives them.</summary>
internal enum StoredType
{
    Int8 = 1,
    Character,
    Int16,
    Int32,
    Float32,
    Float64,
    UInt8,
    UInt16,
    UInt32,
    Int64,
    UInt64,
}

internal static class StoredTypes
{
    public static int Size(this StoredType type) => type switch
    {
        StoredType.Int8 or StoredType.UInt8 or StoredType.Character => 1,
        StoredType.Int16 or StoredType.UInt16 => 2,
        StoredType.Int32 or StoredType.UInt32 or StoredType.Float32 => 4,
        _ => 8,
    };

    /// <summary>What the NetCDF library leaves in cells that were never written. Bytes have no such value.</summary>
    public static double DefaultFill(this StoredType type) => type switch
    {
        StoredType.Int16 => -32767,
        StoredType.UInt16 => ushort.MaxValue,
        StoredType.Int32 => -2147483647,
        StoredType.UInt32 => uint.MaxValue,
        StoredType.Int64 => -9223372036854775806,
        StoredType.UInt64 => 18446744073709551614,
        StoredType.Float32 or StoredType.Float64 => 9.969209968386869e36,
        _ => double.NaN,
    };

    public static void DecodeBigEndian(this StoredType type, ReadOnlySpan<byte> bytes, Span<double> values)
    {
        for (int i = 0, size = type.Size(); i < values.Length; i++)
        {
            ReadOnlySpan<byte> cell = bytes.Slice(i * size, size);
            values[i] = type switch
            {
                StoredType.Float32 => BinaryPrimitives.ReadSingleBigEndian(cell),
                StoredType.Float64 => BinaryPrimitives.ReadDoubleBigEndian(cell),
                StoredType.Int8 => (sbyte)cell[0],
                StoredType.Int16 => BinaryPrimitives.ReadInt16BigEndian(cell),
                StoredType.UInt16 => BinaryPrimitives.ReadUInt16BigEndian(cell),
                StoredType.Int32 => BinaryPrimitives.ReadInt32BigEndian(cell),
                StoredType.UInt32 => BinaryPrimitives.ReadUInt32BigEndian(cell),
                StoredType.Int64 => BinaryPrimitives.ReadInt64BigEndian(cell),
                StoredType.UInt64 => BinaryPrimitives.ReadUInt64BigEndian(cell),
                _ => cell[0],
            };
        }
    }
}
