using System;
using static Purview.Interop;

namespace Purview
{
    /// <summary>
    /// The entities in one world, and which subscribers hold which publishers. All edits take effect
    /// together, at the next tick. Only <see cref="Explain"/> allocates managed memory.
    /// </summary>
    public sealed unsafe class Space : NativeObject
    {
        /// <summary>An empty space on a map or a level.</summary>
        public Space(Atlas atlas, Interest interest) : base(Create(NotNull(atlas, nameof(atlas)), interest))
        {
        }

        /// <summary>An empty space in three dimensions, with no walls and no bounds.</summary>
        public Space(Interest interest) : base(Create(null, interest))
        {
        }

        internal long TickCount { get; private set; }

        /// <summary>Sets how many worker threads there are, in place of one for each core. Call it first of all.</summary>
        public static void SetThreads(int count) => ThrowIfFailed(Native.purview_set_threads((uint)count));

        /// <summary>Adds an entity. The user data comes back in each of its changes.</summary>
        public Entity Spawn(Role role, Position at, ulong userData = 0, EntitySettings settings = default(EntitySettings))
        {
            Native.EntityDef def = settings.ToNative(role, at, userData);
            Entity entity;
            Check(Native.purview_space_spawn(Handle, &def, &entity));
            return entity;
        }

        /// <summary>Removes an entity. Every pair that it is part of leaves at the next tick.</summary>
        public void Despawn(Entity entity) => Check(Native.purview_space_despawn(Handle, entity));

        /// <summary>Moves an entity in a straight line from where it was at the last tick.</summary>
        public void Move(Entity entity, Position to) => Check(Native.purview_space_move(Handle, entity, to));

        /// <summary>Moves an entity without passing anywhere in between.</summary>
        public void Teleport(Entity entity, Position to) => Check(Native.purview_space_teleport(Handle, entity, to));

        /// <summary>Changes how far a subscriber sees. Null is the space's radius.</summary>
        public void SetRadius(Entity entity, double? radius) =>
            Check(Native.purview_space_set_radius(Handle, entity, radius ?? Native.Default));

        /// <summary>Changes how far away a publisher is seen from. With null, each subscriber's radius decides.</summary>
        public void SetRange(Entity entity, double? range) =>
            Check(Native.purview_space_set_range(Handle, entity, range ?? Native.Default));

        /// <summary>Changes an entity's top speed. Null is the space's.</summary>
        public void SetMaxSpeed(Entity entity, double? speed) =>
            Check(Native.purview_space_set_max_speed(Handle, entity, speed ?? Native.Default));

        /// <summary>Changes the radius of an entity's body. Null is the space's.</summary>
        public void SetBodyRadius(Entity entity, double? radius) =>
            Check(Native.purview_space_set_body_radius(Handle, entity, radius ?? Native.Default));

        /// <summary>Changes an entity's heights on a level, as when it crouches. Null is the space's.</summary>
        public void SetStance(Entity entity, double? bodyHeight, double? eyeHeight = null, double eyeRadius = 0) =>
            Check(Native.purview_space_set_stance(Handle, entity, bodyHeight ?? Native.Default, eyeHeight ?? Native.Default, eyeRadius));

        /// <summary>Makes a subscriber look fewer seconds ahead than the space does, as suits a short round trip.</summary>
        public void SetLookAhead(Entity entity, double? seconds) =>
            Check(Native.purview_space_set_look_ahead(Handle, entity, seconds ?? Native.Default));

        /// <summary>Opens or closes a door.</summary>
        public void SetDoor(string name, bool isOpen) =>
            Check(Native.purview_space_set_door(Handle, ToUtf8(name, nameof(name)), ToByte(isOpen)));

        /// <summary>Removes or restores a breakable part.</summary>
        public void SetBroken(string name, bool isBroken) =>
            Check(Native.purview_space_set_broken(Handle, ToUtf8(name, nameof(name)), ToByte(isBroken)));

        /// <summary>Fills or clears one of a flat map's cells.</summary>
        public void SetCell(int column, int row, bool isFilled) =>
            Check(Native.purview_space_set_cell(Handle, column, row, ToByte(isFilled)));

        /// <summary>Adds an obstacle, or replaces the one of this name.</summary>
        public void SetObstacle(string name, Obstacle obstacle) =>
            Check(NotNull(obstacle, nameof(obstacle)).SetIn(Handle, ToUtf8(name, nameof(name))));

        /// <summary>Moves an obstacle in a straight line from where it was at the last tick.</summary>
        public void MoveObstacle(string name, Position to) =>
            Check(Native.purview_space_move_obstacle(Handle, ToUtf8(name, nameof(name)), to));

        /// <summary>Turns an obstacle the shortest way to a rotation.</summary>
        public void TurnObstacle(string name, Rotation to) =>
            Check(Native.purview_space_turn_obstacle(Handle, ToUtf8(name, nameof(name)), to));

        /// <summary>Removes the obstacle of this name, if there is one.</summary>
        public void RemoveObstacle(string name) =>
            Check(Native.purview_space_remove_obstacle(Handle, ToUtf8(name, nameof(name))));

        /// <summary>Ends a step of this many seconds, and returns each pair that entered or left, once.</summary>
        public ChangeList Tick(double seconds)
        {
            Native.Changes changes;
            TickCount++;
            Check(Native.purview_space_tick(Handle, seconds, &changes));
            return new ChangeList(this, changes);
        }

        /// <summary>Where an entity was last put.</summary>
        public Position PositionOf(Entity entity)
        {
            Position position;
            Check(Native.purview_space_position(Handle, entity, &position));
            return position;
        }

        /// <summary>Whether the subscriber held the publisher at the last tick.</summary>
        public bool Holds(Entity subscriber, Entity publisher)
        {
            Check(Native.purview_space_holds(Handle, subscriber, publisher, out byte holds));
            return holds != 0;
        }

        /// <summary>Whether nothing opaque lies between two points. On a level, give the height of an eye.</summary>
        public bool CanSee(Position from, Position to)
        {
            Check(Native.purview_space_can_see(Handle, from, to, out byte canSee));
            return canSee != 0;
        }

        /// <summary>The rule that held a pair at the last tick, or what hid it.</summary>
        public Explanation Explain(Entity subscriber, Entity publisher)
        {
            Native.Explanation explanation;
            Check(Native.purview_space_explain(Handle, subscriber, publisher, &explanation));
            return new Explanation(explanation);
        }

        // The memory of a tick's changes is freed by the next tick, and with the space.
        internal void CheckLastTick(long tick)
        {
            if (tick != TickCount)
            {
                throw new InvalidOperationException("The space has ticked again, or has been disposed.");
            }
        }

        internal override Native.Status Destroy(ulong handle)
        {
            TickCount++;
            return Native.purview_space_destroy(handle);
        }

        private static ulong Create(Atlas atlas, Interest interest)
        {
            Native.Interest native = NotNull(interest, nameof(interest)).ToNative();
            ulong space;
            ThrowIfFailed(atlas == null
                ? Native.purview_space_create_without_map(&native, out space)
                : Native.purview_space_create(atlas.Handle, &native, out space));
            GC.KeepAlive(atlas);
            return space;
        }
    }
}
