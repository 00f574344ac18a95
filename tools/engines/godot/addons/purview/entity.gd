class_name PurviewEntity
extends Node
## Makes its parent, a [Node2D] or a [Node3D], exist only for the peers that see it.
##
## It takes over the visibility of each public [MultiplayerSynchronizer] under its parent, and leaves
## their filters in force. An entity that is nested in another goes with that one. A length or a speed
## of 0 stands for the [PurviewWorld]'s.

enum Relevance { SEEN, ALWAYS, OWNER_ONLY }

const CHANGED_GROUP: StringName = &"_purview_changed"
const IGNORE_GROUP: StringName = &"purview_ignore"
const Synchronizers := preload("synchronizers.gd")
const _META: StringName = &"_purview_entity"

## The peer that always gets it. With 0, that is any client that is the multiplayer authority of the
## parent or of one of its synchronizers at the spawn. Set this if the authority changes later.
@export var peer: int = 0:
	set(value):
		peer = value
		_mark_changed()
## Whether that peer sees through it. Turn this off for a bullet, say.
@export var sees: bool = true:
	set(value):
		sees = value
		_mark_changed()
## Who gets it: those who see it, every peer that has an eye, or only its own peer.
@export var relevance: Relevance = Relevance.SEEN:
	set(value):
		relevance = value
		_mark_changed()
## How far it sees.
@export_range(0, 2000, 0.1, "or_greater") var radius: float = 0.0:
	set(value):
		radius = value
		_mark_changed()
## How far away it is seen from, in place of each eye's radius.
@export_range(0, 2000, 0.1, "or_greater") var visible_range: float = 0.0:
	set(value):
		visible_range = value
		_mark_changed()
## Its top speed, per second.
@export_range(0, 1000, 0.1, "or_greater") var max_speed: float = 0.0:
	set(value):
		max_speed = value
		_mark_changed()
## The radius of its body, any part of which is seen.
@export_range(0, 100, 0.01, "or_greater") var body_radius: float = 0.0:
	set(value):
		body_radius = value
		_mark_changed()

@export_group("3D")
## How far the parent's origin is above its feet: half its height, for a capsule that is centred.
@export_range(0, 10, 0.01, "or_greater") var origin_height: float = 0.0:
	set(value):
		origin_height = value
		_mark_changed()
## How tall it is. Lower this when it crouches.
@export_range(0, 10, 0.01, "or_greater") var body_height: float = 0.0:
	set(value):
		body_height = value
		_mark_changed()
## How high its eye is above its feet.
@export_range(0, 10, 0.01, "or_greater") var eye_height: float = 0.0:
	set(value):
		eye_height = value
		_mark_changed()
## How far its eye may be from there: when leaning, or as a third-person camera.
@export_range(0, 10, 0.01, "or_greater") var eye_radius: float = 0.0:
	set(value):
		eye_radius = value
		_mark_changed()

var _synchronizers := Synchronizers.new()
var _is_culled: bool = false
var _has_jumped: bool = false


## The entity of a node, or of the nearest of its ancestors that has one, or else null.
static func of(node: Node) -> PurviewEntity:
	while node != null and not node.has_meta(_META):
		node = node.get_parent()
	return node.get_meta(_META) if node != null else null


func _notification(what: int) -> void:
	if what == NOTIFICATION_PARENTED:
		get_parent().set_meta(_META, self)
	elif what == NOTIFICATION_UNPARENTED and get_parent() != null:
		get_parent().remove_meta(_META)


# A spawner sends a node once that is ready, which is just after its children are.
func _ready() -> void:
	_mark_changed()
	var found := _find_synchronizers()
	_is_culled = found.any(func(it: Node) -> bool: return it.get_multiplayer_authority() == 1)
	if _is_culled:
		# Its own peer need not wait for a tick, so an RPC can follow the spawn at once.
		var is_nested := of(get_parent().get_parent()) != null
		if not is_nested and _is_server() and find_peer() in multiplayer.get_peers():
			set_visible_to(find_peer(), true)
		for synchronizer in found:
			_synchronizers.adopt(synchronizer)
	elif _is_server() and not (found.is_empty() and peer != 0):
		push_warning(
			"Purview cannot hide %s: it has no synchronizer of the server's." % get_parent().name
		)


func _exit_tree() -> void:
	_synchronizers.clear()
	_is_culled = false
	request_ready()


## Says that the parent has just jumped, so that nothing along the way is revealed.
func teleported() -> void:
	_has_jumped = true
	_mark_changed()


## On the server, whether a peer gets this entity.
func is_visible_to(other_peer: int) -> bool:
	return _synchronizers.peers.has(other_peer)


## On the server, the peers that get this entity.
func get_viewers() -> Array[int]:
	return _synchronizers.peers.keys()


## The peer that always gets this entity, or 0 if there is none.
func find_peer() -> int:
	if peer != 0:
		return peer
	for node: Node in (
		[get_parent()] + get_parent().find_children("*", "MultiplayerSynchronizer", true, false)
	):
		if node.get_multiplayer_authority() > 1 and of(node) == self:
			return node.get_multiplayer_authority()
	return 0


## For the world alone.
func set_visible_to(other_peer: int, is_visible: bool) -> void:
	_synchronizers.set_visible_to(other_peer, is_visible)


## For the world alone.
func forget_peer(other_peer: int) -> void:
	_synchronizers.forget_peer(other_peer)


## For the world alone.
func take_jump() -> bool:
	var has_jumped := _has_jumped
	_has_jumped = false
	return has_jumped


## For the world alone.
func adopt_later_synchronizer(synchronizer: MultiplayerSynchronizer) -> void:
	if _is_culled:
		_synchronizers.adopt(synchronizer)


func _is_server() -> bool:
	var network := multiplayer.multiplayer_peer
	if network == null or network.get_connection_status() != MultiplayerPeer.CONNECTION_CONNECTED:
		return false
	return multiplayer.is_server()


func _mark_changed() -> void:
	add_to_group(CHANGED_GROUP)


func _find_synchronizers() -> Array[MultiplayerSynchronizer]:
	var found: Array[MultiplayerSynchronizer] = []
	for node in get_parent().find_children("*", "MultiplayerSynchronizer", true, false):
		if of(node) == self:
			found.append(node)
	return found
