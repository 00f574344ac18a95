using static Purview.Interop;

namespace Purview
{
    /// <summary>The geometry of a flat world, before it is baked. Shapes may overlap.</summary>
    public sealed unsafe class Map : NativeObject
    {
        /// <summary>A map whose playable area is this polygon. Everything outside it is solid.</summary>
        public Map(params Point[] boundary) : base(Create(boundary))
        {
        }

        /// <summary>Adds a filled polygon, to the breakable part of this name if one is given.</summary>
        public void AddPolygon(Point[] corners, Stops stops = Stops.Both, string breakable = null) =>
            Check(Native.purview_map_add_polygon(Handle, corners, Count(corners, nameof(corners)), stops, Name(breakable)));

        /// <summary>Adds a line with no thickness, to the breakable part of this name if one is given.</summary>
        public void AddWall(Point[] points, Stops stops = Stops.Both, string breakable = null) =>
            Check(Native.purview_map_add_wall(Handle, points, Count(points, nameof(points)), stops, Name(breakable)));

        /// <summary>Adds a straight wall that <see cref="Space.SetDoor"/> opens and closes.</summary>
        public void AddDoor(string name, Point from, Point to, Stops stops = Stops.Both, bool isOpen = false) =>
            Check(Native.purview_map_add_door(Handle, ToUtf8(name, nameof(name)), from, to, stops, ToByte(isOpen)));

        /// <summary>Gives the map cells that <see cref="Space.SetCell"/> clears and fills.</summary>
        /// <param name="origin">Where cell 0, 0 starts.</param>
        /// <param name="cellSize">The width and height of a cell.</param>
        /// <param name="filled">Whether each starts filled, by row and then column.</param>
        public void SetCells(Point origin, Point cellSize, bool[,] filled)
        {
            fixed (bool* first = NotNull(filled, nameof(filled)))
            {
                Check(Native.purview_map_set_cells(Handle, origin, cellSize, filled.GetLength(1), filled.GetLength(0), first));
            }
        }

        /// <summary>Bakes sight as far as a radius. That can take seconds, so do it while loading.</summary>
        public Atlas Bake(double radius)
        {
            Native.BakeOptions options = Native.purview_bake_options(radius);
            Check(Native.purview_map_bake(Handle, &options, out ulong atlas));
            return new Atlas(atlas);
        }

        internal override Native.Status Destroy(ulong handle) => Native.purview_map_destroy(handle);

        private static ulong Create(Point[] boundary)
        {
            ThrowIfFailed(Native.purview_map_create(boundary, Count(boundary, nameof(boundary)), out ulong map));
            return map;
        }

        private static byte[] Name(string breakable) => breakable == null ? null : ToUtf8(breakable, nameof(breakable));
    }
}
