extends "suite.gd"
## An eye and a target on either side of the origin, along x, with no network.

const FakePeer := preload("fake_peer.gd")

var scene: Node
var world: PurviewWorld
var eye: PurviewEntity
var target: PurviewEntity


## Starts a new scene. Its walls may be added until it first settles.
func begin(is_3d: bool, settings: Dictionary = {}) -> void:
	if scene != null:
		scene.free()
	FakePeer.new().serve(new_multiplayer(self), 1)
	scene = ClassDB.instantiate("Node3D" if is_3d else "Node2D")
	add_child(scene)
	world = add_world(scene, settings)
	eye = _add_entity(-10, 2)
	target = _add_entity(10, 0)


## Lets the last edit take full effect, and checks why the pair is or is not held.
func settles(reason: String, blocker: String = "") -> void:
	for tick in 3:
		world.tick(0.1)
	var why := world.explain(eye, target)
	equal(why.reason, reason)
	equal(why.is_held, target.is_visible_to(2))
	if blocker:
		equal(why.name, blocker)


func _add_entity(x: float, peer: int) -> PurviewEntity:
	var body: Node = ClassDB.instantiate(scene.get_class())
	add(scene, body).set_indexed(^"position:x", x)
	add(body, MultiplayerSynchronizer.new(), {"replication_config": SceneReplicationConfig.new()})
	return add(body, PurviewEntity.new(), {"peer": peer})
