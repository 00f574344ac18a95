using System.Linq;
using static Purview.Tests.Fixtures;

namespace Purview.Tests
{
    internal static class WorldTests
    {
        public static void AChangeNamesItsPairAndItsReason()
        {
            var it = new Scene(SpaceOn(Yard()), At(5, 15), At(10, 15));
            Change enter = it.Space.Tick(0.1).Single();
            Equal(ChangeKind.Enter, enter.Kind);
            Equal(true, enter.Subscriber == it.Eye && enter.Publisher == it.Target && it.Eye != it.Target);
            Equal(ulong.MaxValue, enter.SubscriberData);
            Equal(7UL, enter.PublisherData);
            it.Space.Despawn(it.Target);
            Equal(LeaveReason.Destroyed, it.Space.Tick(0.1).Single().Reason);
        }

        public static void DoorsBreakablePartsAndCellsChange()
        {
            Map map = Yard();
            map.AddPolygon(Rectangle(24, 2, 25, 8), breakable: "crate");
            map.AddPolygon(Rectangle(26, 2, 27, 8), Stops.Walking);
            var filled = new bool[2, 3];
            filled[1, 0] = true;
            map.SetCells(new Point(28, -1), new Point(2, 4), filled);
            var it = new Scene(SpaceOn(map), At(15, 5), At(35, 5));
            it.Settles("door", "grille é");
            it.Space.SetDoor("grille é", true);
            it.Settles("breakable", "crate");
            it.Space.SetBroken("crate", true);
            it.Settles("cell");
            Equal(false, it.Space.CanSee(At(15, 5), At(35, 5)));
            it.Space.SetCell(0, 1, false);
            it.Settles("sight");
            Equal(true, it.Space.CanSee(At(15, 5), At(35, 5)));
        }

        public static void ObstaclesOfEachShapeHide()
        {
            var it = new Scene(SpaceOn(Yard()), At(5, 35), At(25, 35));
            Obstacle smoke = Obstacle.Sphere(At(15, 35), 3);
            smoke.Lifetime = 0.55;
            it.Space.SetObstacle("smoke", smoke);
            it.Settles("obstacle", "smoke");
            it.Settles("sight");
            smoke.Stops = Stops.Walking;
            it.Space.SetObstacle("puddle", smoke);
            it.Settles("sight");

            it.Space.SetObstacle("plank", Obstacle.Box(At(15, 37), At(12, 0.5, 1)));
            it.Settles("sight");
            it.Space.TurnObstacle("plank", new Rotation(0, 0, 0.6, 0.8));
            it.Settles("obstacle", "plank");
            it.Space.MoveObstacle("plank", At(15, 10));
            it.Settles("sight");

            Obstacle shield = Obstacle.Polygon(new Point(0, -4), new Point(0, 4));
            shield.Follows = it.Space.Spawn(Role.Actor, At(10, 35));
            it.Space.SetObstacle("shield", shield);
            it.Settles("obstacle", "shield");
            it.Space.RemoveObstacle("shield");
            it.Settles("sight");
        }

        public static void ALevelHidesWhatCrouchesOrIsBehindADoor()
        {
            var level = new Level();
            int[] indices = { 0, 1, 2 };
            level.AddMesh("floor", new[] { At(0, 0, 0), At(60, 0, 0), At(0, 0, 80) }, indices);
            level.AddBox("counter", corner => At(18.5 + corner.X, 0.7 + (corner.Y * 1.4), 20 + (corner.Z * 40)), kind: PartKind.Breakable);
            level.AddBox("shutter", At(12, 0, 0), At(13, 6, 40), kind: PartKind.OpenDoor);
            Interest interest = SightOnly();
            interest.MaxVerticalSpeed = 0;
            var it = new Scene(new Space(Atlas.FromBytes(level.Bake(30).ToBytes()), interest), At(5, 0, 20), At(21, 0, 20));
            it.Settles("sight");
            it.Space.SetStance(it.Target, 0.9);
            it.Settles("breakable", "counter");
            it.Space.SetBroken("counter", true);
            it.Space.SetDoor("shutter", false);
            it.Settles("door", "shutter");
            it.Space.SetDoor("shutter", true);
            it.Space.SetObstacle("rock", Obstacle.Convex(At(9, -1, 14), At(9, -1, 26), At(9, 9, 20), At(11, -1, 20)));
            it.Settles("obstacle", "rock");
        }

        public static void EachSettingOfAnEntityCounts()
        {
            var it = new Scene(new Space(SightOnly()), At(0, 0), At(0, 0, 35));
            it.Settles("out_of_range");
            it.Space.SetRadius(it.Eye, 40);
            it.Settles("sight");
            it.Space.SetRange(it.Target, 3);
            it.Settles("out_of_range");
            it.Space.SetRange(it.Target, null);
            it.Space.SetRadius(it.Eye, null);
            it.Space.SetMaxSpeed(it.Target, 100);
            it.Settles("look_ahead");
            it.Space.SetLookAhead(it.Eye, 0.01);
            it.Settles("out_of_range");
            it.Space.SetBodyRadius(it.Target, 6);
            it.Settles("sight");
            Equal(35, it.Space.PositionOf(it.Target).Z);

            Entity tower = it.Space.Spawn(Role.Item, At(90, 0), settings: new EntitySettings { Range = 100 });
            Equal(tower, it.Space.Tick(0.1).Single().Publisher);
        }

        public static void AQuietLingerIsReported()
        {
            var interest = new Interest(30) { Reach = 0, Linger = 5, QuietLinger = true };
            var it = new Scene(new Space(Yard().Bake(30), interest), At(15, 5), At(25, 5));
            it.Space.SetDoor("grille é", true);
            it.Settles("sight");
            it.Space.SetDoor("grille é", false);
            Equal(ChangeKind.Quiet, it.Space.Tick(0.1).ToArray().Concat(it.Space.Tick(0.1)).Single().Kind);
        }
    }
}
