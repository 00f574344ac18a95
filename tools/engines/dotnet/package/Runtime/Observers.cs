using System;
using System.Collections.Generic;

namespace Purview
{
    /// <summary>
    /// Which clients observe which of a game's objects. A client observes the objects that it owns,
    /// and all that any of them holds. Use it in place of the space's own spawns and ticks.
    /// </summary>
    /// <typeparam name="TClient">A connection.</typeparam>
    /// <typeparam name="TObject">A networked object.</typeparam>
    public sealed class Observers<TClient, TObject> where TClient : class where TObject : class
    {
        private readonly Dictionary<TObject, Tracked> tracked = new Dictionary<TObject, Tracked>();
        private readonly Dictionary<Entity, Spawned> spawned = new Dictionary<Entity, Spawned>();
        private readonly List<Entity> despawned = new List<Entity>();
        private readonly List<KeyValuePair<TClient, Tracked>> changed = new List<KeyValuePair<TClient, Tracked>>();
        private readonly Func<TObject, Position> positionOf;
        private readonly Func<TObject, TClient> ownerOf;

        /// <summary>Takes an empty space, and how to read an object's position and its owner or null.</summary>
        public Observers(Space space, Func<TObject, Position> positionOf, Func<TObject, TClient> ownerOf)
        {
            Space = Interop.NotNull(space, nameof(space));
            this.positionOf = Interop.NotNull(positionOf, nameof(positionOf));
            this.ownerOf = Interop.NotNull(ownerOf, nameof(ownerOf));
        }

        /// <summary>The space, for its doors and obstacles.</summary>
        public Space Space { get; }

        /// <summary>Starts to follow an object. Until the next tick, only its owner observes it.</summary>
        public void Add(TObject item, EntitySettings settings = default(EntitySettings))
        {
            if (tracked.ContainsKey(item))
            {
                throw new ArgumentException("The object has been added already.", nameof(item));
            }
            var it = new Tracked { Item = item, Settings = settings };
            Spawn(it, ownerOf(item));
            tracked.Add(item, it);
        }

        /// <summary>Stops following an object, if it was added. No more is reported of it.</summary>
        public void Remove(TObject item)
        {
            if (tracked.TryGetValue(item, out Tracked it))
            {
                tracked.Remove(item);
                it.IsRemoved = true;
                Despawn(it.Entity);
            }
        }

        /// <summary>An object's entity. It gets a new one, with its first settings, when its owner changes.</summary>
        public Entity EntityOf(TObject item) => tracked[item].Entity;

        /// <summary>Says that an object has just jumped, so that nothing along the way is revealed.</summary>
        public void Teleported(TObject item) => Space.Teleport(EntityOf(item), positionOf(item));

        /// <summary>Whether a client observes an object.</summary>
        public bool Observes(TClient client, TObject item) =>
            tracked.TryGetValue(item, out Tracked it) && (it.Owner == client || it.Shown.Contains(client));

        /// <summary>Reads every object, ends a step, and reports each client that starts or stops observing one.</summary>
        public void Tick(double seconds, Action<TClient, TObject, bool> report)
        {
            Interop.NotNull(report, nameof(report));
            foreach (Tracked it in tracked.Values)
            {
                Update(it);
            }
            foreach (Change change in Space.Tick(seconds))
            {
                if (change.Kind == ChangeKind.Enter || change.Kind == ChangeKind.Leave)
                {
                    int step = change.Kind == ChangeKind.Enter ? 1 : -1;
                    Count(spawned[change.Subscriber].Owner, spawned[change.Publisher].Tracked, step);
                }
            }
            foreach (Entity entity in despawned)
            {
                spawned.Remove(entity);
            }
            despawned.Clear();

            // The report may add and remove objects, which makes this list longer.
            for (int index = 0; index < changed.Count; index++)
            {
                TClient client = changed[index].Key;
                Tracked it = changed[index].Value;
                bool observes = it.Reasons.ContainsKey(client);
                if (!it.IsRemoved && (observes ? it.Shown.Add(client) : it.Shown.Remove(client)))
                {
                    report(client, it.Item, observes);
                }
            }
            changed.Clear();
        }

        private void Update(Tracked it)
        {
            TClient owner = ownerOf(it.Item);
            if (owner == it.Owner)
            {
                Space.Move(it.Entity, positionOf(it.Item));
                return;
            }
            // Only an owned object sees, and an entity's role is fixed. The leaves of the old entity
            // and the enters of the new one cancel out.
            Entity old = it.Entity;
            Spawn(it, owner);
            Despawn(old);
        }

        private void Spawn(Tracked it, TClient owner)
        {
            it.Entity = Space.Spawn(owner == null ? Role.Actor : Role.Player, positionOf(it.Item), 0, it.Settings);
            it.Owner = owner;
            spawned.Add(it.Entity, new Spawned { Tracked = it, Owner = owner });
            Count(owner, it, 1);
        }

        private void Despawn(Entity entity)
        {
            Space.Despawn(entity);
            despawned.Add(entity);
            Count(spawned[entity].Owner, spawned[entity].Tracked, -1);
        }

        private void Count(TClient client, Tracked it, int step)
        {
            if (client == null)
            {
                return;
            }
            it.Reasons.TryGetValue(client, out int count);
            it.Reasons[client] = count + step;
            if (count + step == 0)
            {
                it.Reasons.Remove(client);
            }
            changed.Add(new KeyValuePair<TClient, Tracked>(client, it));
        }

        // An entity's last leaves come after its object has gone or has a new owner.
        private struct Spawned
        {
            internal Tracked Tracked;
            internal TClient Owner;
        }

        private sealed class Tracked
        {
            // For each client, how many of its entities hold the object, and one more if it owns it.
            internal readonly Dictionary<TClient, int> Reasons = new Dictionary<TClient, int>();
            internal readonly HashSet<TClient> Shown = new HashSet<TClient>();
            internal TObject Item;
            internal EntitySettings Settings;
            internal Entity Entity;
            internal TClient Owner;
            internal bool IsRemoved;
        }
    }
}
