using System;
using Mirror;
using UnityEngine;
using UnityEngine.SceneManagement;

namespace Purview
{
    /// <summary>Add this beside the NetworkManager, in place of any other interest management.</summary>
    [AddComponentMenu("Network/ Interest Management/Purview")]
    public sealed class PurviewInterestManagement : InterestManagementBase
    {
        [SerializeField, Tooltip("A file from `purview bake`, renamed to end in .bytes. Without one, the scene is baked.")]
        private TextAsset atlas;

        [SerializeField, Tooltip("The layers whose box and mesh colliders block sight. Leave out glass, and whatever moves.")]
        private LayerMask walls = 1;

        [SerializeField, Tooltip("How far a player sees.")]
        private float radius = 50;

        [SerializeField, Tooltip("The fastest that anything moves, in units per second.")]
        private float maxSpeed = 10;

        [SerializeField, Tooltip("What could come into sight within this many seconds is sent. Cover the latency and the send interval.")]
        private float lookAhead = 0.15f;

        [SerializeField, Tooltip("How tall a player is. An object's position is taken to be its feet.")]
        private float bodyHeight = 1.8f;

        private Observers<NetworkConnectionToClient, NetworkIdentity> observers;
        private Action<NetworkConnectionToClient, NetworkIdentity, bool> report;
        private Scene bakedScene;

        /// <summary>For doors, obstacles and teleports. The active scene is baked when this is first asked for.</summary>
        public Observers<NetworkConnectionToClient, NetworkIdentity> Observers
        {
            get
            {
                if (observers == null || bakedScene != SceneManager.GetActiveScene())
                {
                    Restart();
                }
                return observers;
            }
        }

        /// <inheritdoc/>
        public override void OnSpawned(NetworkIdentity identity)
        {
            Observers.Remove(identity);
            Observers.Add(identity);
        }

        /// <inheritdoc/>
        public override void OnDestroyed(NetworkIdentity identity) => observers?.Remove(identity);

        /// <inheritdoc/>
        public override bool OnCheckObserver(NetworkIdentity identity, NetworkConnectionToClient newObserver) =>
            identity.visibility == Visibility.ForceShown
            || identity.connectionToClient == newObserver
            || (identity.visibility != Visibility.ForceHidden && Observers.Observes(newObserver, identity));

        /// <inheritdoc/>
        public override void Rebuild(NetworkIdentity identity, bool initialize)
        {
            foreach (NetworkConnectionToClient connection in NetworkServer.connections.Values)
            {
                Refresh(connection, identity);
            }
        }

        /// <summary>Drops the bake. Mirror calls this when the server stops.</summary>
        public override void ResetState()
        {
            observers?.Space.Dispose();
            observers = null;
        }

        private static Position ToPosition(Vector3 point) => new Position(point.x, point.y, point.z);

        private void LateUpdate()
        {
            if (NetworkServer.active && !NetworkServer.isLoadingScene)
            {
                Observers.Tick(Time.deltaTime, report);
            }
        }

        // Mirror also adds and removes observers by itself, as a connection becomes ready or leaves.
        private void Refresh(NetworkConnectionToClient connection, NetworkIdentity identity)
        {
            bool isWanted = connection.isReady && OnCheckObserver(identity, connection);
            bool isObserver = identity.observers.ContainsKey(connection.connectionId);
            if (isWanted && !isObserver)
            {
                AddObserver(connection, identity);
            }
            else if (isObserver && !isWanted)
            {
                RemoveObserver(connection, identity);
            }
        }

        private void Restart()
        {
            ResetState();
            bakedScene = SceneManager.GetActiveScene();
            report = (connection, identity, observes) => Refresh(connection, identity);
            var interest = new Interest(radius) { MaxSpeed = maxSpeed, LookAhead = lookAhead, BodyHeight = bodyHeight };
            using (Atlas world = atlas != null ? Atlas.FromBytes(atlas.bytes) : BakeScene())
            {
                observers = new Observers<NetworkConnectionToClient, NetworkIdentity>(
                    world != null ? new Space(world, interest) : new Space(interest),
                    it => ToPosition(it.transform.position),
                    it => it.connectionToClient);
            }
            // Some objects outlive a scene. Mirror has cleared their observers, and the next tick adds them again.
            foreach (NetworkIdentity identity in NetworkServer.spawned.Values)
            {
                observers.Add(identity);
            }
        }

        // Gives null if there is nothing to bake.
        private Atlas BakeScene()
        {
            using (var level = new Level(Up.Y))
            {
                bool hasWalls = false;
                foreach (Collider wall in FindObjectsByType<Collider>(FindObjectsSortMode.None))
                {
                    bool isFixed = wall.attachedRigidbody == null && wall.GetComponentInParent<NetworkIdentity>() == null;
                    if (isFixed && wall.enabled && !wall.isTrigger && ((walls.value >> wall.gameObject.layer) & 1) == 1)
                    {
                        hasWalls |= AddCollider(level, wall);
                    }
                }
                if (hasWalls)
                {
                    return level.Bake(radius, bodyHeight);
                }
                Debug.LogWarning("Purview found no box or mesh colliders that are walls, so it goes by distance.");
                return null;
            }
        }

        private static bool AddCollider(Level level, Collider wall)
        {
            Func<Vector3, Position> place = point => ToPosition(wall.transform.TransformPoint(point));
            if (wall is BoxCollider box)
            {
                level.AddBox(wall.name, it => place(box.center + Vector3.Scale(box.size, new Vector3((float)it.X, (float)it.Y, (float)it.Z))));
                return true;
            }
            if (wall is MeshCollider mesh && mesh.sharedMesh != null && mesh.sharedMesh.isReadable)
            {
                level.AddMesh(wall.name, Array.ConvertAll(mesh.sharedMesh.vertices, it => place(it)), mesh.sharedMesh.triangles);
                return true;
            }
            return false;
        }
    }
}
