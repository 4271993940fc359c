namespace Shoal;

/// <summary>
/// Input that Shoal refuses: a file it cannot read safely, or values that no model can use.
/// The message is written for the person who supplied the input and says how to mend it.
/// </summary>
public sealed class InputException : Exception
{
    /// <summary>Creates the exception with a message for the user.</summary>
    public InputException(string message)
        : base(message)
    {
    }

    /// <summary>Creates the exception with a message for the user and the fault that led to it.</summary>
    public InputException(string message, Exception innerException)
        : base(message, innerException)
    {
    }
}
