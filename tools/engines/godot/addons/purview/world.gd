class_name PurviewWorld
extends Node
## Sends each peer only the [PurviewEntity] nodes that it sees, or is about to.
##
## Add one to the root of a level. On the server, it bakes the walls in its parent's scene, and then
## looks after every entity there, and any that is in no world's scene. A length or a speed of 0
## stands for the default.

## A peer has started or stopped getting an entity. This is emitted on the server.
signal visibility_changed(entity: PurviewEntity, peer: int, is_visible: bool)

const Collector := preload("collector.gd")
const Overlay := preload("overlay.gd")
const _GROUP: StringName = &"_purview_worlds"

## How far a player sees. The default is 800 pixels in 2D, and 60 metres in 3D.
@export_range(0, 2000, 0.1, "or_greater") var radius: float = 0.0
## The fastest that an entity moves, per second. The default is a quarter of the radius.
@export_range(0, 1000, 0.1, "or_greater") var max_speed: float = 0.0
## What could come into sight this soon is sent already. Set it to the latency.
@export_range(0, 1, 0.01, "or_greater", "suffix:s") var look_ahead: float = 0.1
## An entity is kept this much longer, so that it does not flicker.
@export_range(0, 5, 0.01, "or_greater", "suffix:s") var linger: float = 0.5
## What is within this share of the radius on foot is sent even out of sight, to be heard.
@export_range(0, 1, 0.005) var reach_ratio: float = 0.125
## Deciding less often saves time. The wait is added to the look-ahead, but delays new entities.
@export_range(1, 12, 1, "or_greater") var physics_frames_per_tick: int = 1
## Draws the baked walls, and a line from each eye to each entity that its peer gets.
@export var debug_overlay: bool = false

@export_group("Walls")
## What blocks sight. Visuals are occluders in 2D, and opaque meshes in 3D. Automatic takes those if
## the scene has any, and otherwise collision shapes.
@export_enum("Automatic", "Visuals", "Collision") var sight_from: int = 0
## The physics layers that are walls. With collision, leave out water, glass and low things.
@export_flags_2d_physics var collision_mask: int = 1
## A file from [method save_atlas] or [code]purview bake[/code], to use in place of the scene.
@export_file("*.atlas") var atlas_file: String = ""
## Entities never pass through walls, so neither do their bodies or their look-ahead.
@export var solid_walls: bool = false

@export_group("Bodies")
## Any part of a body this wide is seen. The default is 0 in 2D, and 2/9 of the height in 3D.
@export_range(0, 100, 0.01, "or_greater") var body_radius: float = 0.0
## In 3D, how tall an entity is. The default is 1.8.
@export_range(0, 10, 0.01, "or_greater") var body_height: float = 0.0
## In 3D, how high its eye is. The default is 8/9 of its height.
@export_range(0, 10, 0.01, "or_greater") var eye_height: float = 0.0
## In 3D, the fastest that it rises or falls, if the top speed does not bound that.
@export_range(0, 100, 0.1, "or_greater") var max_vertical_speed: float = 0.0

var _space: PurviewSpace
var _has_failed: bool = false
var _geometry: PurviewGeometry
var _atlas: PackedByteArray
var _overlay: Overlay
## By instance id.
var _entities: Dictionary[int, PurviewEntity] = {}
## Those that this tick has taken on, outermost first.
var _new_entities: Array[PurviewEntity] = []
var _obstacles: Array[PurviewObstacle] = []
var _peers: PackedInt32Array
var _frames: int = 0
var _seconds: float = 0.0


func _init() -> void:
	# Entities move first.
	process_physics_priority = 1000
	# A paused server may still spawn.
	process_mode = Node.PROCESS_MODE_ALWAYS
	add_to_group(_GROUP)


func _enter_tree() -> void:
	get_tree().node_added.connect(_on_node_added)
	multiplayer.peer_disconnected.connect(_remove_peer)


func _exit_tree() -> void:
	get_tree().node_added.disconnect(_on_node_added)
	multiplayer.peer_disconnected.disconnect(_remove_peer)
	# What outlives the level waits for the next world.
	for entity: PurviewEntity in _entities.values():
		entity.add_to_group(PurviewEntity.CHANGED_GROUP)
		_remove_entity(entity)
	for obstacle: PurviewObstacle in _obstacles.duplicate():
		obstacle.add_to_group(PurviewEntity.CHANGED_GROUP)
		_remove_obstacle(obstacle)


func _physics_process(delta: float) -> void:
	_frames += 1
	_seconds += delta
	if _frames >= physics_frames_per_tick:
		if _is_serving() and not _has_failed:
			tick(_seconds)
		_frames = 0
		_seconds = 0.0


## Bakes the walls now, and not at the first tick. That can take seconds, so do it while loading.
## Later calls do nothing. If it fails, the cause is printed, and no entity is sent.
func bake() -> Error:
	if _space == null and not _has_failed:
		var space := PurviewSpace.new()
		var wait := (physics_frames_per_tick - 1.0) / Engine.physics_ticks_per_second
		if _load_atlas() and space.open(_atlas, _radius(), look_ahead + wait, self) == OK:
			_space = space
		_has_failed = _space == null
	return FAILED if _has_failed else OK


## Writes the baked walls to a file, for [member atlas_file].
func save_atlas(path: String) -> Error:
	if bake() != OK or _atlas.is_empty():
		return ERR_UNAVAILABLE
	var file := FileAccess.open(path, FileAccess.WRITE)
	if file == null:
		return FileAccess.get_open_error()
	return OK if file.store_buffer(_atlas) else ERR_FILE_CANT_WRITE


## Ends a step, and shows and hides entities. To call it yourself, turn physics processing off.
func tick(seconds: float) -> void:
	if bake() != OK:
		return
	_update_peers()
	_take_changed_nodes()
	for obstacle: PurviewObstacle in _obstacles.duplicate():
		# One that is refused is dropped, so that its error is printed once.
		if obstacle.write_to(_space) != OK:
			_remove_obstacle(obstacle)
	var changes := _space.tick(seconds)
	_hide_new_entities()
	for index in range(0, changes.size(), 3):
		# A handler of the signal may have removed the entity or the peer.
		var entity: PurviewEntity = _entities.get(changes[index + 1])
		var peer := changes[index]
		if entity != null and peer in _peers:
			entity.set_visible_to(peer, changes[index + 2] == 1)
			visibility_changed.emit(entity, peer, changes[index + 2] == 1)
	_update_overlay()


## Opens or closes a door, or breaks or restores a part, that an [member atlas_file] has.
func set_open(part_name: String, is_open: bool) -> Error:
	return _space.set_open(part_name, is_open) if bake() == OK else FAILED


## Fills or clears a cell of the [TileMapLayer] that is in the group [code]purview_cells[/code].
func set_cell(cell: Vector2i, is_filled: bool) -> Error:
	return _space.set_cell(cell, is_filled) if bake() == OK else FAILED


## Why one entity saw another at the last tick, or did not. The keys are [code]is_held[/code],
## [code]reason[/code], the [code]name[/code] of what is in the way, and a line of [code]text[/code].
## It is empty until both have had a tick.
func explain(eye: PurviewEntity, entity: PurviewEntity) -> Dictionary:
	return _space.explain(eye, entity) if _space != null else {}


func _on_node_added(node: Node) -> void:
	if node is MultiplayerSynchronizer:
		var entity := PurviewEntity.of(node)
		if entity != null:
			entity.adopt_later_synchronizer(node as MultiplayerSynchronizer)


func _is_serving() -> bool:
	var peer := multiplayer.multiplayer_peer
	if peer == null or peer is OfflineMultiplayerPeer:
		return debug_overlay
	var is_connected_peer := peer.get_connection_status() == MultiplayerPeer.CONNECTION_CONNECTED
	return is_connected_peer and multiplayer.is_server()


func _radius() -> float:
	if radius != 0.0:
		return radius
	return 60.0 if _is_3d() else 800.0


func _is_3d() -> bool:
	var scene := get_parent()
	if scene is Node2D or scene is Node3D:
		return scene is Node3D
	var spatial := scene.find_children("*", "Node3D", true, false)
	return spatial.any(func(node: Node) -> bool: return node.get_viewport() == get_viewport())


func _load_atlas() -> bool:
	if not atlas_file.is_empty():
		_atlas = FileAccess.get_file_as_bytes(atlas_file)
		if _atlas.is_empty():
			push_error(
				"Purview: %s could not be read. An export must include *.atlas." % atlas_file
			)
		return not _atlas.is_empty()
	_geometry = Collector.collect(get_parent(), _is_3d(), sight_from, collision_mask)
	if _geometry.is_empty():
		push_warning("Purview found no walls under %s, so it goes by distance." % get_parent().name)
		return true
	_atlas = _geometry.bake(_radius(), body_height)
	return not _atlas.is_empty()


func _update_peers() -> void:
	var peers := multiplayer.get_peers()
	if peers == _peers:
		return
	# Closing the server emits no signal for its peers.
	for peer in _peers.duplicate():
		if peer not in peers:
			_remove_peer(peer)
	for peer in peers:
		if peer not in _peers:
			_space.add_peer(peer)
	_peers = peers


func _remove_peer(peer: int) -> void:
	if _peers.erase(peer):
		_space.remove_peer(peer)
		for entity: PurviewEntity in _entities.values():
			entity.forget_peer(peer)


## Nodes that are new, or whose settings have changed, wait in a group for the next tick.
func _take_changed_nodes() -> void:
	for node in get_tree().get_nodes_in_group(PurviewEntity.CHANGED_GROUP):
		if not _looks_after(node):
			continue
		if node is PurviewEntity:
			_take_entity(node as PurviewEntity)
		elif node is PurviewDoor:
			var door := node as PurviewDoor
			_space.set_open(door.name_in(get_parent()), door.open)
		elif node is PurviewObstacle and node not in _obstacles:
			_obstacles.append(node)
			node.tree_exiting.connect(_remove_obstacle.bind(node))
		node.remove_from_group(PurviewEntity.CHANGED_GROUP)


## Players are often spawned beside the level, and not in it.
func _looks_after(node: Node) -> bool:
	if get_parent().is_ancestor_of(node):
		return true
	var contains := func(world: Node) -> bool: return world.get_parent().is_ancestor_of(node)
	var is_loose := not get_tree().get_nodes_in_group(_GROUP).any(contains)
	return is_loose and node is not PurviewDoor and node.multiplayer == multiplayer


## A new entity may be shown already: to its own peer, or by the last level's world.
func _hide_new_entities() -> void:
	while not _new_entities.is_empty():
		var entity: PurviewEntity = _new_entities.pop_back()
		for peer in entity.get_viewers():
			if peer not in _peers:
				entity.forget_peer(peer)
			elif not _space.holds(peer, entity):
				entity.set_visible_to(peer, false)


func _take_entity(entity: PurviewEntity) -> void:
	var parent := PurviewEntity.of(entity.get_parent().get_parent())
	if parent != null and not _entities.has(parent.get_instance_id()):
		_take_entity(parent)
	var id := entity.get_instance_id()
	if _space.set_entity(entity, parent, entity.find_peer()) != OK:
		return
	if not _entities.has(id):
		_entities[id] = entity
		_new_entities.append(entity)
		entity.tree_exiting.connect(_remove_entity.bind(entity))
	if entity.take_jump():
		_space.teleport(entity)


func _remove_entity(entity: PurviewEntity) -> void:
	_entities.erase(entity.get_instance_id())
	entity.tree_exiting.disconnect(_remove_entity.bind(entity))
	_space.remove_entity(entity)


func _remove_obstacle(obstacle: PurviewObstacle) -> void:
	_obstacles.erase(obstacle)
	obstacle.tree_exiting.disconnect(_remove_obstacle.bind(obstacle))
	_space.remove_obstacle(String(obstacle.get_path()))


func _update_overlay() -> void:
	if debug_overlay and _overlay == null:
		_overlay = Overlay.new(_is_3d(), _geometry.edges() if _geometry else PackedVector3Array())
		add_child(_overlay)
	elif _overlay != null and not debug_overlay:
		_overlay.queue_free()
		_overlay = null
	if _overlay != null:
		_overlay.show_entities(_entities.values())
