using System;
using static Purview.Interop;

namespace Purview
{
    /// <summary>A baked map or level. Any number of spaces can share one, and they outlive it.</summary>
    public sealed class Atlas : NativeObject
    {
        internal Atlas(ulong handle) : base(handle)
        {
        }

        /// <summary>The distance up to which sight is baked.</summary>
        public double Radius
        {
            get
            {
                Check(Native.purview_atlas_radius(Handle, out double radius));
                return radius;
            }
        }

        /// <summary>Reads an atlas file, such as <c>purview bake</c> writes.</summary>
        public static Atlas Open(string path)
        {
            ThrowIfFailed(Native.purview_atlas_open(ToUtf8(path, nameof(path)), out ulong atlas));
            return new Atlas(atlas);
        }

        /// <summary>Reads the bytes of an atlas file.</summary>
        public static Atlas FromBytes(byte[] bytes)
        {
            ThrowIfFailed(Native.purview_atlas_from_bytes(bytes, Count(bytes, nameof(bytes)), out ulong atlas));
            return new Atlas(atlas);
        }

        /// <summary>The bytes of the atlas's file.</summary>
        public byte[] ToBytes()
        {
            Native.Status status = Native.purview_atlas_to_bytes(Handle, null, UIntPtr.Zero, out UIntPtr size);
            if (status != Native.Status.Full)
            {
                Check(status);
            }
            var bytes = new byte[size.ToUInt64()];
            Check(Native.purview_atlas_to_bytes(Handle, bytes, size, out size));
            return bytes;
        }

        internal override Native.Status Destroy(ulong handle) => Native.purview_atlas_destroy(handle);
    }
}
