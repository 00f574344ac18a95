using System;
using System.Collections.Generic;
using System.IO;
using System.Text;

namespace Purview
{
    // Turns .NET's values into C's, and C's failures into exceptions.
    internal static unsafe class Interop
    {
        [ThreadStatic]
        private static byte[] textBuffer;

        internal static void ThrowIfFailed(Native.Status status)
        {
            if (status != Native.Status.Ok)
            {
                throw ToException(status, FromUtf8(Native.purview_last_error()));
            }
        }

        // The result is valid until this thread's next call. Reusing it keeps a tick free of garbage.
        internal static byte[] ToUtf8(string text, string parameter)
        {
            if (NotNull(text, parameter).IndexOf('\0') >= 0)
            {
                throw new ArgumentException("The text has a null character.", parameter);
            }
            int size = Encoding.UTF8.GetMaxByteCount(text.Length) + 1;
            if (textBuffer == null || textBuffer.Length < size)
            {
                textBuffer = new byte[Math.Max(size, 1024)];
            }
            textBuffer[Encoding.UTF8.GetBytes(text, 0, text.Length, textBuffer, 0)] = 0;
            return textBuffer;
        }

        internal static string FromUtf8(byte* text)
        {
            int length = 0;
            while (text[length] != 0)
            {
                length++;
            }
            return Encoding.UTF8.GetString(text, length);
        }

        internal static UIntPtr Count(Array array, string parameter) => (UIntPtr)(uint)NotNull(array, parameter).Length;

        internal static byte ToByte(bool value) => value ? (byte)1 : (byte)0;

        internal static T NotNull<T>(T value, string parameter) where T : class =>
            value ?? throw new ArgumentNullException(parameter);

        private static Exception ToException(Native.Status status, string message)
        {
            switch (status)
            {
                case Native.Status.NullPointer:
                case Native.Status.StaleHandle:
                case Native.Status.BadArgument:
                    return new ArgumentException(message);
                case Native.Status.UnknownName:
                    return new KeyNotFoundException(message);
                case Native.Status.BadWorld:
                    return new InvalidDataException(message);
                default:
                    return new InvalidOperationException(message);
            }
        }
    }
}
