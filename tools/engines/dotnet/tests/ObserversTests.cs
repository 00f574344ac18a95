using System;
using System.Collections.Generic;
using System.Linq;
using static Purview.Tests.Fixtures;

namespace Purview.Tests
{
    internal static class ObserversTests
    {
        private static readonly string[] Clients = { "alice", "bob", "carol" };

        // In two rooms with no way between, a client observes just the rooms in which it owns something.
        public static void ClientsObserveWhatTheirObjectsSeeAsOwnersChange()
        {
            Map map = Yard();
            map.AddWall(new[] { new Point(20, 30), new Point(20, 40) });
            var observers = new Observers<string, Thing>(SpaceOn(map), it => it.At, it => it.Owner);
            Thing[] things = Enumerable.Range(0, 8).Select(_ => new Thing()).ToArray();
            var random = new Random(1);
            int reports = 0;
            for (int tick = 0; tick < 2000; tick++)
            {
                for (int edits = random.Next(4); edits > 0; edits--)
                {
                    Edit(observers, things[random.Next(things.Length)], random);
                }
                observers.Tick(0.1, (client, thing, observes) =>
                {
                    Equal(true, thing.IsAdded && (observes ? thing.Observers.Add(client) : thing.Observers.Remove(client)));
                    reports++;
                });
                foreach (Thing thing in things)
                {
                    foreach (string client in Clients)
                    {
                        bool isDue = thing.IsAdded && things.Any(it => it.IsAdded && it.Owner == client && it.At.X == thing.At.X);
                        Equal(isDue, thing.Observers.Contains(client));
                        Equal(isDue, observers.Observes(client, thing));
                    }
                }
            }
            Equal(true, reports > 1000);
        }

        public static void AReportMayRemoveAnObject()
        {
            var observers = new Observers<string, Thing>(SpaceOn(Yard()), it => it.At, it => it.Owner);
            Thing[] things = Clients.Select(client => new Thing { Owner = client, At = At(5, 5) }).ToArray();
            Array.ForEach(things, thing => observers.Add(thing));
            Throws<ArgumentException>("already", () => observers.Add(things[0]));
            int reports = 0;
            observers.Tick(0.1, (client, thing, observes) =>
            {
                reports++;
                observers.Remove(thing);
            });
            observers.Tick(0.1, (client, thing, observes) => reports++);
            Equal(3, reports);
        }

        public static void ATickOfObserversAllocatesNothing()
        {
            var observers = new Observers<string, Thing>(SpaceOn(Yard()), it => it.At, it => it.Owner);
            observers.Add(new Thing { Owner = "alice", At = At(15, 5) });
            observers.Add(new Thing { At = At(25, 5) });
            int reports = 0;
            Action<string, Thing, bool> report = (client, thing, observes) => reports++;
            Equal(0, SafetyTests.BytesAllocatedOnceWarm(tick =>
            {
                observers.Space.SetDoor("grille é", tick % 8 < 4);
                observers.Tick(0.1, report);
            }));
            Equal(true, reports > 40);
        }

        private static void Edit(Observers<string, Thing> observers, Thing thing, Random random)
        {
            int kind = random.Next(5);
            if (!thing.IsAdded || kind < 2)
            {
                thing.At = At(random.Next(2) == 0 ? 10 : 30, random.Next(10, 30));
                if (!thing.IsAdded)
                {
                    observers.Add(thing);
                }
                observers.Teleported(thing);
                thing.IsAdded = true;
            }
            else if (kind < 4)
            {
                thing.Owner = Clients.ElementAtOrDefault(random.Next(5));
            }
            else
            {
                observers.Remove(thing);
                thing.IsAdded = false;
                thing.Observers.Clear();
            }
        }

        private sealed class Thing
        {
            internal readonly HashSet<string> Observers = new HashSet<string>();
            internal Position At;
            internal string Owner;
            internal bool IsAdded;
        }
    }
}
