using System;

namespace Purview.Tests
{
    internal static class Fixtures
    {
        internal static Position At(double x, double y, double z = 0) => new Position(x, y, z);

        internal static Point[] Rectangle(double left, double top, double right, double bottom) =>
            new[] { new Point(left, top), new Point(right, top), new Point(right, bottom), new Point(left, bottom) };

        // A yard of 40 by 40. A wall runs along x = 20, from y = 0 to 30, with a gate from 4 to 6.
        internal static Map Yard()
        {
            var map = new Map(Rectangle(0, 0, 40, 40));
            map.AddWall(new[] { new Point(20, 0), new Point(20, 30) });
            map.AddDoor("grille é", new Point(20, 4), new Point(20, 6));
            return map;
        }

        internal static Interest SightOnly() => new Interest(30) { MaxSpeed = 5, Reach = 0, Linger = 0 };

        internal static Space SpaceOn(Map map)
        {
            using (map)
            using (Atlas atlas = map.Bake(30))
            {
                return new Space(atlas, SightOnly());
            }
        }

        internal static void Equal<T>(T expected, T actual)
        {
            if (!Equals(expected, actual))
            {
                throw new InvalidOperationException($"expected {expected}, and got {actual}");
            }
        }

        internal static void Throws<T>(string words, Action action) where T : Exception
        {
            try
            {
                action();
            }
            catch (T error) when (error.GetType() == typeof(T) && error.Message.Contains(words))
            {
                return;
            }
            throw new InvalidOperationException($"nothing threw \"{words}\"");
        }
    }

    // An eye and a target.
    internal sealed class Scene
    {
        internal Scene(Space space, Position eye, Position target)
        {
            Space = space;
            Eye = space.Spawn(Role.Camera, eye, ulong.MaxValue);
            Target = space.Spawn(Role.Actor, target, 7);
        }

        internal Space Space { get; }

        internal Entity Eye { get; }

        internal Entity Target { get; }

        // Lets the last edit take full effect, and checks why the pair is or is not held.
        internal void Settles(string reason, string name = "")
        {
            for (int tick = 0; tick < 3; tick++)
            {
                Space.Tick(0.1);
            }
            Explanation why = Space.Explain(Eye, Target);
            Fixtures.Equal(reason + " " + name, why.Reason + " " + why.Name);
            Fixtures.Equal(Space.Holds(Eye, Target), why.IsHeld);
            Fixtures.Equal(true, why.ToString().Contains(name));
        }
    }
}
