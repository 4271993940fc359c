using Shoal.Cli.Hosting;

return ShoalCommand.Run(args, new Terminal(Console.Out, Console.Error, IsInteractive: !Console.IsErrorRedirected));
