using System;
using System.Runtime.InteropServices;

namespace Purview
{
    // The structs and functions of purview.h. A handle is a ulong, and a C bool is a byte, so that
    // every struct is blittable and no call needs the marshaller to copy it.
    internal static unsafe class Native
    {
        internal const double Default = -1;
        private const string Library = "purview";
        private const CallingConvention C = CallingConvention.Cdecl;

        [DllImport(Library, CallingConvention = C)] internal static extern byte* purview_last_error();
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_set_threads(uint count);

        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_map_create(Point[] corners, UIntPtr count, out ulong map);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_map_destroy(ulong map);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_map_add_polygon(ulong map, Point[] corners, UIntPtr count, Stops stops, byte[] breakable);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_map_add_wall(ulong map, Point[] points, UIntPtr count, Stops stops, byte[] breakable);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_map_add_door(ulong map, byte[] name, Point from, Point to, Stops stops, byte isOpen);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_map_set_cells(ulong map, Point origin, Point cellSize, int columns, int rows, bool* filled);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_map_bake(ulong map, BakeOptions* options, out ulong atlas);

        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_level_create(Up up, out ulong level);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_level_destroy(ulong level);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_level_add_mesh(ulong level, byte[] name, Position[] vertices, UIntPtr vertexCount, int[] indices, UIntPtr indexCount, Stops stops, PartKind kind);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_level_add_box(ulong level, byte[] name, Position corner, Position opposite, Stops stops, PartKind kind);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_level_bake(ulong level, BakeOptions* options, out ulong atlas);

        [DllImport(Library, CallingConvention = C)] internal static extern BakeOptions purview_bake_options(double radius);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_atlas_open(byte[] path, out ulong atlas);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_atlas_from_bytes(byte[] bytes, UIntPtr count, out ulong atlas);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_atlas_to_bytes(ulong atlas, [Out] byte[] buffer, UIntPtr capacity, out UIntPtr count);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_atlas_radius(ulong atlas, out double radius);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_atlas_destroy(ulong atlas);

        [DllImport(Library, CallingConvention = C)] internal static extern Interest purview_interest(double radius);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_create(ulong atlas, Interest* interest, out ulong space);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_create_without_map(Interest* interest, out ulong space);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_destroy(ulong space);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_tick(ulong space, double seconds, Changes* changes);

        [DllImport(Library, CallingConvention = C)] internal static extern EntityDef purview_entity_def(Role role, Position at);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_spawn(ulong space, EntityDef* def, Entity* entity);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_despawn(ulong space, Entity entity);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_move(ulong space, Entity entity, Position to);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_teleport(ulong space, Entity entity, Position to);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_set_radius(ulong space, Entity entity, double radius);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_set_range(ulong space, Entity entity, double range);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_set_max_speed(ulong space, Entity entity, double speed);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_set_body_radius(ulong space, Entity entity, double radius);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_set_stance(ulong space, Entity entity, double bodyHeight, double eyeHeight, double eyeRadius);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_set_look_ahead(ulong space, Entity entity, double seconds);

        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_position(ulong space, Entity entity, Position* position);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_holds(ulong space, Entity subscriber, Entity publisher, out byte holds);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_can_see(ulong space, Position from, Position to, out byte canSee);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_explain(ulong space, Entity subscriber, Entity publisher, Explanation* explanation);

        [DllImport(Library, CallingConvention = C)] internal static extern Obstacle purview_obstacle(Shape shape, Position at);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_set_obstacle(ulong space, byte[] name, Obstacle* obstacle);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_move_obstacle(ulong space, byte[] name, Position to);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_turn_obstacle(ulong space, byte[] name, Rotation to);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_remove_obstacle(ulong space, byte[] name);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_set_door(ulong space, byte[] name, byte isOpen);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_set_broken(ulong space, byte[] name, byte isBroken);
        [DllImport(Library, CallingConvention = C)] internal static extern Status purview_space_set_cell(ulong space, int column, int row, byte isFilled);

        internal enum Status { Ok, NullPointer, StaleHandle, BadArgument, UnknownName, BadWorld, Full, Internal }

        internal enum Shape { Sphere, Box, Polygon, Convex }

        [StructLayout(LayoutKind.Sequential)]
        internal struct BakeOptions
        {
            internal double Radius, BodyHeight;
            internal fixed ulong Reserved[6];
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct Interest
        {
            internal double Radius, MaxSpeed, Reach, LookAhead, Linger;
            internal double BodyHeight, EyeHeight, BodyRadius, MaxVerticalSpeed;
            internal byte SolidWalls, QuietLinger;
            internal fixed ulong Reserved[6];
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct EntityDef
        {
            internal Position At;
            internal ulong UserData;
            internal double Radius, Range, MaxSpeed, BodyRadius, BodyHeight, EyeHeight, EyeRadius;
            internal Role Role;
            internal fixed ulong Reserved[4];
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct Changes
        {
            internal Change* Items;
            internal UIntPtr Count;
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct Explanation
        {
            internal byte* Reason, Name, Text;
            internal byte IsHeld;
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct Obstacle
        {
            internal Position At;
            internal Rotation Rotation;
            internal double Radius;
            internal Position Size;
            internal double MaxSpeed, Lifetime;
            internal Entity Follows;
            internal fixed ulong Reserved[4];
            internal Shape Shape;
            internal Stops Stops;
            internal Point* Corners;
            internal Position* Points;
            internal UIntPtr Count;
        }
    }
}
