using System;
using System.Collections.Generic;
using System.IO;
using static Purview.Tests.Fixtures;

namespace Purview.Tests
{
    internal static class SafetyTests
    {
        public static void EachFailureIsTheUsualException()
        {
            var it = new Scene(SpaceOn(Yard()), At(5, 15), At(10, 15));
            Throws<ArgumentException>("NaN", () => it.Space.Move(it.Eye, At(double.NaN, 0)));
            Throws<ArgumentException>("PURVIEW_ROLE_", () => it.Space.Spawn((Role)9, At(0, 0)));
            Throws<ArgumentException>("null character", () => it.Space.SetDoor("a\0b", true));
            Throws<ArgumentException>("already", () => Space.SetThreads(1));
            Throws<ArgumentException>("entity", () => it.Space.Despawn(default(Entity)));
            Throws<ArgumentException>("not of this space", () => SpaceOn(Yard()).Despawn(it.Eye));
            Throws<ArgumentNullException>("name", () => it.Space.SetDoor(null, true));
            Throws<ArgumentNullException>("corners", () => Yard().AddPolygon(null));
            Throws<KeyNotFoundException>("xxx", () => it.Space.SetDoor(new string('x', 5000), true));
            Throws<InvalidDataException>("no-such.atlas", () => Atlas.Open("no-such.atlas"));
            Throws<InvalidDataException>("atlas", () => Atlas.FromBytes(new byte[3]));
            Throws<InvalidDataException>("triangle", () => new Level().Bake(10));
            it.Space.Despawn(it.Target);
            Throws<ArgumentException>("despawned", () => it.Space.Move(it.Target, At(0, 0)));
            it.Space.Dispose();
            it.Space.Dispose();
            Throws<ObjectDisposedException>("Space", () => it.Space.Tick(0.1));
        }

        public static void ChangesCannotBeReadOnceTheirMemoryHasGone()
        {
            var it = new Scene(SpaceOn(Yard()), At(5, 15), At(10, 15));
            ChangeList changes = it.Space.Tick(0.1);
            Throws<ArgumentOutOfRangeException>("index", () => Equal(ChangeKind.Enter, changes[1].Kind));
            Throws<ArgumentOutOfRangeException>("index", () => Equal(ChangeKind.Enter, changes[-1].Kind));
            it.Space.Teleport(it.Target, At(30, 15));
            ChangeList later = it.Space.Tick(0.1);
            Throws<InvalidOperationException>("ticked again", () => Equal(ChangeKind.Leave, changes[0].Kind));
            it.Space.Dispose();
            Throws<InvalidOperationException>("disposed", () => Equal(ChangeKind.Leave, later[0].Kind));
        }

        public static void ChangesKeepTheirSpaceAlive()
        {
            ChangeList changes = new Scene(SpaceOn(Yard()), At(5, 15), At(10, 15)).Space.Tick(0.1);
            GC.Collect();
            GC.WaitForPendingFinalizers();
            Equal(7UL, changes[0].PublisherData);
        }

        public static void ATickAllocatesNothing()
        {
            var it = new Scene(SpaceOn(Yard()), At(15, 5), At(25, 5));
            Obstacle smoke = Obstacle.Polygon(Rectangle(1, 1, 2, 2));
            int changes = 0;
            long bytes = BytesAllocatedOnceWarm(tick =>
            {
                Entity rocket = it.Space.Spawn(Role.Actor, At(14, 5));
                it.Space.Move(it.Target, At(25, 5 + (tick % 2 * 0.1)));
                it.Space.SetDoor("grille é", tick % 8 < 4);
                it.Space.SetObstacle("smoke", smoke);
                foreach (Change change in it.Space.Tick(0.1))
                {
                    changes += it.Space.Holds(it.Eye, it.Target) || change.Kind == ChangeKind.Leave ? 1 : 0;
                }
                it.Space.Despawn(rocket);
            });
            Equal(0, bytes);
            Equal(true, changes > 200);
            Equal(true, BytesAllocatedOnceWarm(tick => it.Space.Explain(it.Eye, it.Target)) > 0);
        }

        internal static long BytesAllocatedOnceWarm(Action<int> tick)
        {
            long before = 0;
            for (int number = 0; number < 200; number++)
            {
                before = number == 100 ? GC.GetAllocatedBytesForCurrentThread() : before;
                tick(number);
            }
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }
}
