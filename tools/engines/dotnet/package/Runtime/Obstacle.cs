namespace Purview
{
    /// <summary>Something that stops sight, walking or both, and needs no bake: smoke, a built wall or a lift.</summary>
    public sealed class Obstacle
    {
        private readonly Native.Shape shape;
        private double radius;
        private Position size;
        private Point[] corners;
        private Position[] points;

        private Obstacle(Native.Shape shape)
        {
            this.shape = shape;
        }

        /// <summary>Where the shape's origin is. If it follows an entity, this is an offset from that.</summary>
        public Position At { get; set; }

        /// <summary>How the shape is turned about its origin.</summary>
        public Rotation Rotation { get; set; } = new Rotation(0, 0, 0, 1);

        /// <summary>What it stops.</summary>
        public Stops Stops { get; set; }

        /// <summary>The fastest that any part of it may move, for look-ahead.</summary>
        public double MaxSpeed { get; set; }

        /// <summary>For how many seconds it lasts, unless it lasts until it is removed.</summary>
        public double? Lifetime { get; set; }

        /// <summary>The entity that it moves with, if any. It never hides that entity, or anything from it.</summary>
        public Entity Follows { get; set; }

        /// <summary>A sphere, which on a flat map is a disc.</summary>
        public static Obstacle Sphere(Position centre, double radius) =>
            new Obstacle(Native.Shape.Sphere) { At = centre, radius = radius };

        /// <summary>A box of this whole size along each axis, which on a flat map is a rectangle.</summary>
        public static Obstacle Box(Position centre, Position size) =>
            new Obstacle(Native.Shape.Box) { At = centre, size = size };

        /// <summary>A polygon on a flat map, or with two corners a thin wall.</summary>
        public static Obstacle Polygon(params Point[] corners) =>
            new Obstacle(Native.Shape.Polygon) { corners = Interop.NotNull(corners, nameof(corners)) };

        /// <summary>The convex hull of some points.</summary>
        public static Obstacle Convex(params Position[] points) =>
            new Obstacle(Native.Shape.Convex) { points = Interop.NotNull(points, nameof(points)) };

        internal unsafe Native.Status SetIn(ulong space, byte[] name)
        {
            Native.Obstacle native = Native.purview_obstacle(shape, At);
            native.Rotation = Rotation;
            native.Radius = radius;
            native.Size = size;
            native.MaxSpeed = MaxSpeed;
            native.Lifetime = Lifetime ?? native.Lifetime;
            native.Follows = Follows;
            native.Stops = Stops;
            native.Count = (System.UIntPtr)(uint)(corners?.Length ?? points?.Length ?? 0);
            fixed (Point* firstCorner = corners)
            fixed (Position* firstPoint = points)
            {
                native.Corners = firstCorner;
                native.Points = firstPoint;
                return Native.purview_space_set_obstacle(space, name, &native);
            }
        }
    }
}
