using System;
using static Purview.Interop;

namespace Purview
{
    /// <summary>The axis that points up.</summary>
    public enum Up
    {
        /// <summary>As in Unity and Godot.</summary>
        Y,

        /// <summary>As in Unreal.</summary>
        Z,
    }

    /// <summary>Whether a part of a level can change.</summary>
    public enum PartKind
    {
        /// <summary>It never changes.</summary>
        Fixed,

        /// <summary>It is a door that starts closed. Parts of one name make one door.</summary>
        ClosedDoor,

        /// <summary>It is a door that starts open. Give its triangles as they are when it is closed.</summary>
        OpenDoor,

        /// <summary><see cref="Space.SetBroken"/> removes and restores it.</summary>
        Breakable,
    }

    /// <summary>The triangles of a 3D world, before they are baked. They need not join up.</summary>
    public sealed unsafe class Level : NativeObject
    {
        // Bits 0, 1 and 2 of a corner's number say which end of x, y and z it is at.
        private static readonly int[] BoxIndices =
        {
            0, 1, 3, 0, 3, 2, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4,
            2, 3, 7, 2, 7, 6, 0, 2, 6, 0, 6, 4, 1, 3, 7, 1, 7, 5,
        };

        /// <summary>A level with nothing in it.</summary>
        public Level(Up up = Up.Y) : base(Create(up))
        {
        }

        /// <summary>Adds a mesh, with three indices into its vertices for each triangle.</summary>
        public void AddMesh(string name, Position[] vertices, int[] indices, Stops stops = Stops.Both, PartKind kind = PartKind.Fixed) =>
            Check(Native.purview_level_add_mesh(
                Handle, ToUtf8(name, nameof(name)), vertices, Count(vertices, nameof(vertices)), indices, Count(indices, nameof(indices)), stops, kind));

        /// <summary>Adds the axis-aligned box between two opposite corners.</summary>
        public void AddBox(string name, Position corner, Position opposite, Stops stops = Stops.Both, PartKind kind = PartKind.Fixed) =>
            Check(Native.purview_level_add_box(Handle, ToUtf8(name, nameof(name)), corner, opposite, stops, kind));

        /// <summary>Adds a box that may be turned. The function places each corner of the cube from -0.5 to 0.5.</summary>
        public void AddBox(string name, Func<Position, Position> place, Stops stops = Stops.Both, PartKind kind = PartKind.Fixed)
        {
            var corners = new Position[8];
            for (int corner = 0; corner < 8; corner++)
            {
                var local = new Position((corner & 1) - 0.5, ((corner >> 1) & 1) - 0.5, (corner >> 2) - 0.5);
                corners[corner] = NotNull(place, nameof(place))(local);
            }
            AddMesh(name, corners, BoxIndices, stops, kind);
        }

        /// <summary>Bakes the level. That can take seconds, so do it while loading.</summary>
        /// <param name="radius">How far players see.</param>
        /// <param name="bodyHeight">How tall a typical entity is. The default is 1.8.</param>
        public Atlas Bake(double radius, double? bodyHeight = null)
        {
            Native.BakeOptions options = Native.purview_bake_options(radius);
            options.BodyHeight = bodyHeight ?? Native.Default;
            Check(Native.purview_level_bake(Handle, &options, out ulong atlas));
            return new Atlas(atlas);
        }

        internal override Native.Status Destroy(ulong handle) => Native.purview_level_destroy(handle);

        private static ulong Create(Up up)
        {
            ThrowIfFailed(Native.purview_level_create(up, out ulong level));
            return level;
        }
    }
}
