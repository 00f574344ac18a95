using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Globalization;
using System.IO;

namespace Purview.Tests
{
    // Plays a file of steps. `tools/engines/steps` has the format.
    internal static class Steps
    {
        internal static void Play(string atlasPath, string stepsPath, bool printsEvents)
        {
            using (Atlas atlas = Atlas.Open(atlasPath))
            using (var space = new Space(atlas, new Interest(atlas.Radius)))
            {
                var entities = new Dictionary<ulong, Entity>();
                var moves = new List<KeyValuePair<Entity, Position>>();
                int tick = 0;
                foreach (string line in File.ReadLines(stepsPath))
                {
                    string[] words = line.Split(' ');
                    var number = (ulong)Parse(words[1]);
                    var at = new Position(Parse(words[2]), Parse(words[3]), Parse(words[4]));
                    switch (words[0])
                    {
                        case "spawn":
                            entities[number] = space.Spawn(Role.Player, at, number);
                            break;
                        case "despawn":
                            space.Despawn(entities[number]);
                            break;
                        case "teleport":
                            space.Teleport(entities[number], at);
                            break;
                        case "move":
                            moves.Add(new KeyValuePair<Entity, Position>(entities[number], at));
                            break;
                        default:
                            Tick(space, moves, tick++, printsEvents);
                            moves.Clear();
                            break;
                    }
                }
            }
        }

        private static void Tick(Space space, List<KeyValuePair<Entity, Position>> moves, int tick, bool printsEvents)
        {
            Stopwatch watch = Stopwatch.StartNew();
            foreach (KeyValuePair<Entity, Position> move in moves)
            {
                space.Move(move.Key, move.Value);
            }
            int enters = 0;
            foreach (Change change in space.Tick(0.1))
            {
                bool isEnter = change.Kind == ChangeKind.Enter;
                enters += isEnter ? 1 : 0;
                if (printsEvents)
                {
                    Console.WriteLine($"{tick},{change.SubscriberData},{change.PublisherData},{(isEnter ? "enter" : "leave")}");
                }
            }
            if (!printsEvents)
            {
                Console.WriteLine(FormattableString.Invariant($"{watch.Elapsed.TotalMilliseconds} {enters}"));
            }
        }

        private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }
}
