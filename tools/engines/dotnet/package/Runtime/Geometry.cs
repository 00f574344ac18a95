using System.Runtime.InteropServices;

namespace Purview
{
    /// <summary>A point on a flat map.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly struct Point
    {
        /// <summary>The point with these coordinates.</summary>
        public Point(double x, double y)
        {
            X = x;
            Y = y;
        }

        /// <summary>The first coordinate.</summary>
        public double X { get; }

        /// <summary>The second coordinate.</summary>
        public double Y { get; }
    }

    /// <summary>Where something is. On a level, an entity's position is that of its feet.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly struct Position
    {
        /// <summary>The position with these coordinates.</summary>
        public Position(double x, double y, double z = 0)
        {
            X = x;
            Y = y;
            Z = z;
        }

        /// <summary>The first coordinate.</summary>
        public double X { get; }

        /// <summary>The second coordinate.</summary>
        public double Y { get; }

        /// <summary>The third coordinate, which has no effect on a flat map.</summary>
        public double Z { get; }
    }

    /// <summary>A rotation, as a quaternion.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly struct Rotation
    {
        /// <summary>The quaternion with these parts.</summary>
        public Rotation(double x, double y, double z, double w)
        {
            X = x;
            Y = y;
            Z = z;
            W = w;
        }

        /// <summary>The part along x.</summary>
        public double X { get; }

        /// <summary>The part along y.</summary>
        public double Y { get; }

        /// <summary>The part along z.</summary>
        public double Z { get; }

        /// <summary>The real part.</summary>
        public double W { get; }
    }

    /// <summary>What a wall, a closed door or an obstacle stops.</summary>
    public enum Stops
    {
        /// <summary>Sight and walking, like stone.</summary>
        Both,

        /// <summary>Sight alone, like smoke.</summary>
        Sight,

        /// <summary>Walking alone, like glass.</summary>
        Walking,
    }
}
