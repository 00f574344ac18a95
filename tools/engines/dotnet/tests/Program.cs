using System;
using System.Linq;
using System.Reflection;

namespace Purview.Tests
{
    // With no arguments, runs each public method of each class whose name ends in "Tests".
    // With `ATLAS STEPS events|times`, plays a file of steps.
    internal static class Program
    {
        private static int Main(string[] arguments)
        {
            if (arguments.Length == 3)
            {
                Steps.Play(arguments[0], arguments[1], arguments[2] == "events");
                return 0;
            }
            Space.SetThreads(2);
            var tests = typeof(Program).Assembly.GetTypes()
                .Where(type => type.Name.EndsWith("Tests", StringComparison.Ordinal))
                .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static));
            return tests.Count(test => !Passes(test));
        }

        private static bool Passes(MethodInfo test)
        {
            try
            {
                test.Invoke(null, null);
                Console.WriteLine("ok - " + test.Name);
                return true;
            }
            catch (TargetInvocationException error)
            {
                Console.WriteLine("not ok - " + test.Name + "\n" + error.InnerException);
                return false;
            }
        }
    }
}
