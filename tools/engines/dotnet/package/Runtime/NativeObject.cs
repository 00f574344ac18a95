using System;

namespace Purview
{
    /// <summary>Something that owns native memory. Use each from one thread at a time.</summary>
    public abstract class NativeObject : IDisposable
    {
        private ulong handle;

        internal NativeObject(ulong handle)
        {
            this.handle = handle;
        }

        /// <summary>Frees the memory of an object that was never disposed.</summary>
        ~NativeObject()
        {
            Free();
        }

        internal ulong Handle => handle != 0 ? handle : throw new ObjectDisposedException(GetType().Name);

        /// <summary>Frees the native memory now.</summary>
        public void Dispose()
        {
            Free();
            GC.SuppressFinalize(this);
        }

        internal abstract Native.Status Destroy(ulong handle);

        internal void Check(Native.Status status)
        {
            // Once the handle had been read, the finalizer could otherwise run before the call.
            GC.KeepAlive(this);
            Interop.ThrowIfFailed(status);
        }

        private void Free()
        {
            if (handle != 0)
            {
                Destroy(handle);
                handle = 0;
            }
        }
    }
}
