using ConcreteSiloFE.Documents.Issues;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents;

/// <summary>The issue of a project whose bar marks the next one keeps.</summary>
public sealed class PreviousIssue
{
    private PreviousIssue(MarkRegister? register, bool isReplaced) => (Register, IsReplaced) = (register, isReplaced);

    /// <summary>None: the marks start again from 1.</summary>
    public static PreviousIssue None { get; } = new(null, false);

    internal MarkRegister? Register { get; }

    /// <summary>It lies in the folder that the next issue is written to.</summary>
    internal bool IsReplaced { get; }

    /// <summary>The issue that an earlier run wrote to a folder.</summary>
    /// <exception cref="InputException">There is none, or it is damaged or of another project.</exception>
    public static PreviousIssue In(string folder, Project project) =>
        new(RegisterFile.Read(folder, project, mustExist: true), false);

    /// <summary>The issue in the output folder, if that holds one.</summary>
    /// <exception cref="InputException">It is damaged, or of another project.</exception>
    public static PreviousIssue InOutput(string folder, Project project) =>
        new(RegisterFile.Read(folder, project, mustExist: false), true);

    /// <summary>The same for a folder that one project file has to itself. The project may be renamed.</summary>
    /// <exception cref="InputException">The issue is damaged.</exception>
    public static PreviousIssue InOwnFolder(string folder) =>
        new(RegisterFile.Read(folder, null, mustExist: false), true);
}
