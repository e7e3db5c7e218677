using System.Reflection;
using Xunit.Sdk;

namespace TiltController.Tests;

/// <summary>What repeats in bulk is sampled by default, sampled more widely with TILT_LONG=ci, and run in full with TILT_LONG=1.</summary>
internal static class LongMode
{
    private static readonly string? Setting = Environment.GetEnvironmentVariable("TILT_LONG");

    public static bool IsOn => Setting == "1";

    /// <summary>In CI and in the long mode.</summary>
    public static bool RunsMore => IsOn || Setting == "ci";

    public static int Count(int quick, int ci, int full) => IsOn ? full : RunsMore ? ci : quick;

    /// <summary>One case of each kind, and more of the same where more are run.</summary>
    public static T[] Some<T>(T[] always, T[] more) => RunsMore ? [.. always, .. more] : always;

    public static TheoryData<T> Cases<T>(T[] always, T[] more) => new(Some(always, more));
}

/// <summary>One more case of a theory, which the default run leaves out.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class MoreDataAttribute(params object[] data) : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => LongMode.RunsMore ? [data] : [];
}
