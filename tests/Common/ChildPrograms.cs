using System.Runtime.CompilerServices;

namespace TiltController.Tests;

internal static class ChildPrograms
{
    /// <summary>What tests.runsettings sets for a test host would slow down the builds that the tests start.</summary>
    [ModuleInitializer]
    public static void KeepTheirOwnSettings()
    {
        Environment.SetEnvironmentVariable("DOTNET_TC_CallCountThreshold", null);
        Environment.SetEnvironmentVariable("DOTNET_TC_CallCountingDelayMs", null);
    }
}
