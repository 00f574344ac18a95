using System;
using System.Runtime.InteropServices;

namespace Purview
{
    /// <summary>Whether an entity sees and is seen.</summary>
    public enum Role
    {
        /// <summary>It sees and is seen.</summary>
        Player,

        /// <summary>It moves and is seen, but has no client: a monster, say, or a rocket.</summary>
        Actor,

        /// <summary>It is seen, and is not expected to move.</summary>
        Item,

        /// <summary>It sees and is never seen.</summary>
        Camera,
    }

    /// <summary>Names one entity of one space. The default names none.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly struct Entity : IEquatable<Entity>
    {
        private readonly ulong id;

        /// <summary>Whether two name the same entity.</summary>
        public static bool operator ==(Entity left, Entity right) => left.id == right.id;

        /// <summary>Whether two name different entities.</summary>
        public static bool operator !=(Entity left, Entity right) => left.id != right.id;

        /// <inheritdoc/>
        public bool Equals(Entity other) => id == other.id;

        /// <inheritdoc/>
        public override bool Equals(object obj) => obj is Entity && Equals((Entity)obj);

        /// <inheritdoc/>
        public override int GetHashCode() => (id >> 32).GetHashCode();
    }

    /// <summary>The settings of an entity to spawn. Whatever is null is the space's.</summary>
    public struct EntitySettings
    {
        /// <summary>How far it sees.</summary>
        public double? Radius { get; set; }

        /// <summary>How far away it is seen from, in place of each subscriber's radius.</summary>
        public double? Range { get; set; }

        /// <summary>Its top speed.</summary>
        public double? MaxSpeed { get; set; }

        /// <summary>The radius of its body, any part of which is seen.</summary>
        public double? BodyRadius { get; set; }

        /// <summary>On a level, the height of its body.</summary>
        public double? BodyHeight { get; set; }

        /// <summary>On a level, the height of its eye.</summary>
        public double? EyeHeight { get; set; }

        /// <summary>On a level, how far its eye may be from there: when leaning, or as a third-person camera.</summary>
        public double EyeRadius { get; set; }

        internal Native.EntityDef ToNative(Role role, Position at, ulong userData)
        {
            Native.EntityDef def = Native.purview_entity_def(role, at);
            def.UserData = userData;
            def.Radius = Radius ?? def.Radius;
            def.Range = Range ?? def.Range;
            def.MaxSpeed = MaxSpeed ?? def.MaxSpeed;
            def.BodyRadius = BodyRadius ?? def.BodyRadius;
            def.BodyHeight = BodyHeight ?? def.BodyHeight;
            def.EyeHeight = EyeHeight ?? def.EyeHeight;
            def.EyeRadius = EyeRadius;
            return def;
        }
    }
}
