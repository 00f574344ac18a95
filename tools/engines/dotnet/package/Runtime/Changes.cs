using System;
using System.Collections;
using System.Collections.Generic;
using System.Runtime.InteropServices;

namespace Purview
{
    /// <summary>What has changed for a pair. Enters and leaves alternate.</summary>
    public enum ChangeKind
    {
        /// <summary>Send the subscriber the publisher's whole state, and its updates from now on.</summary>
        Enter,

        /// <summary>Tell the subscriber to forget the publisher.</summary>
        Leave,

        /// <summary>Only with a quiet linger: the publisher stays held, but send nothing more of it.</summary>
        Quiet,

        /// <summary>Only with a quiet linger: bring the publisher up to date, and send its updates again.</summary>
        Resume,
    }

    /// <summary>Why a subscriber no longer holds a publisher.</summary>
    public enum LeaveReason
    {
        /// <summary>The change is no leave.</summary>
        None,

        /// <summary>The publisher is still in the space, and may enter again.</summary>
        OutOfView,

        /// <summary>The publisher was despawned.</summary>
        Destroyed,

        /// <summary>The subscriber was despawned, and the publisher was not.</summary>
        Unsubscribed,
    }

    /// <summary>A change to what one subscriber holds. A leave may name an entity that has been despawned.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly struct Change
    {
        /// <summary>Who receives.</summary>
        public Entity Subscriber { get; }

        /// <summary>Who is sent.</summary>
        public Entity Publisher { get; }

        /// <summary>The user data that the subscriber was spawned with.</summary>
        public ulong SubscriberData { get; }

        /// <summary>The user data that the publisher was spawned with.</summary>
        public ulong PublisherData { get; }

        /// <summary>What has changed.</summary>
        public ChangeKind Kind { get; }

        /// <summary>For a leave, why.</summary>
        public LeaveReason Reason { get; }
    }

    /// <summary>The changes of one tick, read in place. Reading one after the space's next tick throws.</summary>
    public readonly unsafe struct ChangeList : IReadOnlyList<Change>
    {
        private readonly Space space;
        private readonly long tick;
        private readonly Change* items;

        internal ChangeList(Space space, Native.Changes changes)
        {
            this.space = space;
            tick = space.TickCount;
            items = changes.Items;
            Count = checked((int)changes.Count.ToUInt64());
        }

        /// <summary>How many changes there are.</summary>
        public int Count { get; }

        /// <summary>The change at an index.</summary>
        public Change this[int index]
        {
            get
            {
                if ((uint)index >= (uint)Count)
                {
                    throw new ArgumentOutOfRangeException(nameof(index));
                }
                space.CheckLastTick(tick);
                Change change = items[index];
                GC.KeepAlive(space);
                return change;
            }
        }

        /// <summary>Lets <c>foreach</c> run without allocating.</summary>
        public Enumerator GetEnumerator() => new Enumerator(this);

        IEnumerator<Change> IEnumerable<Change>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        /// <summary>Goes through a list of changes.</summary>
        public struct Enumerator : IEnumerator<Change>
        {
            private readonly ChangeList changes;
            private int index;

            internal Enumerator(ChangeList changes)
            {
                this.changes = changes;
                index = -1;
            }

            /// <inheritdoc/>
            public Change Current => changes[index];

            object IEnumerator.Current => Current;

            /// <inheritdoc/>
            public bool MoveNext() => ++index < changes.Count;

            /// <inheritdoc/>
            public void Reset() => index = -1;

            /// <inheritdoc/>
            public void Dispose()
            {
            }
        }
    }
}
