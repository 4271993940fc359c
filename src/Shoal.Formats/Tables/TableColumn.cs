namespace Shoal.Formats.Tables;

/// <summary>A column of an open table, with its name as the file spells it.</summary>
internal sealed record TableColumn(int Index, string Name);
