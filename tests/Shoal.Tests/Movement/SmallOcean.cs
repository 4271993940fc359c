namespace Shoal.Tests.Movement;

/// <summary>The built-in example on a coarse grid for half a year, saved as SEAPODYM's files.</summary>
internal sealed class SmallOcean : IDisposable
{
    public static readonly string[] Settings =
    [
        "--set", "deltaX=300", "--set", "deltaY=300",
        "--set", "save_last_date.year=2001", "--set", "save_last_date.month=6",
    ];

    public SmallOcean() =>
        CliResult.Succeeds(
            ["movement", "simulate", .. Settings, "--save-example", "--no-report", "--out", Folder["saved"]]);

    public TempFolder Folder { get; } = new();

    public string Input(string name) => Folder[$"saved/example/{name}"];

    public string[] Simulate(params string[] more) =>
        ["movement", "simulate", Input("par.xml"), "--no-report", "--out", Folder["out"], .. more];

    public void Edit(string name, Func<string, string> edit) =>
        File.WriteAllText(Input(name), edit(File.ReadAllText(Input(name))));

    public void Patch(string name, Index at, byte[] replacement)
    {
        byte[] bytes = File.ReadAllBytes(Input(name));
        replacement.CopyTo(bytes, at.GetOffset(bytes.Length));
        File.WriteAllBytes(Input(name), bytes);
    }

    public void Dispose() => Folder.Dispose();
}
