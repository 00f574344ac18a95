namespace Purview
{
    /// <summary>What subscribers are interested in. Lengths are in the world's units, and times in seconds.</summary>
    public sealed class Interest
    {
        /// <summary>The defaults for subscribers that see this far.</summary>
        public Interest(double radius)
        {
            Radius = radius;
        }

        /// <summary>How far a subscriber sees, unless it has a radius of its own.</summary>
        public double Radius { get; set; }

        /// <summary>The fastest that an entity moves. The default is a quarter of the radius.</summary>
        public double? MaxSpeed { get; set; }

        /// <summary>A publisher this near on foot is held even out of sight. The default is an eighth of the radius.</summary>
        public double? Reach { get; set; }

        /// <summary>A publisher that could come into sight this soon is held. Set it to the latency. The default is 0.1.</summary>
        public double? LookAhead { get; set; }

        /// <summary>A publisher is kept this much longer, so that it does not flicker. The default is 0.5.</summary>
        public double? Linger { get; set; }

        /// <summary>On a level, how tall an entity is. The default is the height that was baked.</summary>
        public double? BodyHeight { get; set; }

        /// <summary>On a level, how high an eye is. The default is 8/9 of the body's height.</summary>
        public double? EyeHeight { get; set; }

        /// <summary>The radius of a body. The default is 2/9 of its height on a level, and otherwise 0.</summary>
        public double? BodyRadius { get; set; }

        /// <summary>On a level, the fastest that an entity rises or falls, if the top speed does not bound that.</summary>
        public double? MaxVerticalSpeed { get; set; }

        /// <summary>Entities never pass through walls, so neither do their bodies or their look-ahead.</summary>
        public bool SolidWalls { get; set; }

        /// <summary>Report <see cref="ChangeKind.Quiet"/> when a publisher only lingers.</summary>
        public bool QuietLinger { get; set; }

        internal Native.Interest ToNative()
        {
            Native.Interest native = Native.purview_interest(Radius);
            native.MaxSpeed = MaxSpeed ?? native.MaxSpeed;
            native.Reach = Reach ?? native.Reach;
            native.LookAhead = LookAhead ?? native.LookAhead;
            native.Linger = Linger ?? native.Linger;
            native.BodyHeight = BodyHeight ?? native.BodyHeight;
            native.EyeHeight = EyeHeight ?? native.EyeHeight;
            native.BodyRadius = BodyRadius ?? native.BodyRadius;
            native.MaxVerticalSpeed = MaxVerticalSpeed ?? native.MaxVerticalSpeed;
            native.SolidWalls = Interop.ToByte(SolidWalls);
            native.QuietLinger = Interop.ToByte(QuietLinger);
            return native;
        }
    }
}
