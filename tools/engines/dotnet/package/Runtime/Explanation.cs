namespace Purview
{
    /// <summary>Why a subscriber holds a publisher, or does not.</summary>
    public sealed class Explanation
    {
        private readonly string text;

        internal unsafe Explanation(Native.Explanation native)
        {
            IsHeld = native.IsHeld != 0;
            Reason = Interop.FromUtf8(native.Reason);
            Name = Interop.FromUtf8(native.Name);
            text = Interop.FromUtf8(native.Text);
        }

        /// <summary>Whether the subscriber holds the publisher.</summary>
        public bool IsHeld { get; }

        /// <summary>One word for programs, such as "sight", "look_ahead", "wall" or "door".</summary>
        public string Reason { get; }

        /// <summary>The name of the mesh, door, obstacle or breakable part that is in the way, or else "".</summary>
        public string Name { get; }

        /// <summary>A line for people.</summary>
        public override string ToString() => text;
    }
}
