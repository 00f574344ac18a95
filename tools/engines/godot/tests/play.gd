extends SceneTree
## Plays a file of steps, whose format `tools/engines/steps` has: -- RADIUS ATLAS STEPS MODE
##
## With the mode `events`, each entity is a peer's, and the enters and leaves are printed. With `purview`
## or `distance`, which is a visibility filter, the first 50 are. Each tick then prints the milliseconds
## spent in deciding, those spent in sending, and the bytes sent.

const FakePeer := preload("fake_peer.gd")
const Suite := preload("suite.gd")
const PEER_COUNT: int = 50

var _radius: float
var _mode: String
var _network := FakePeer.new()
var _world: PurviewWorld
var _spawner: MultiplayerSpawner
var _config := SceneReplicationConfig.new()
var _nodes: Dictionary[int, Node3D] = {}
var _synchronizers: Array[MultiplayerSynchronizer] = []
## For the events: the entities that each peer gets, by number.
var _held: Dictionary[Vector2i, bool] = {}
var _tick: int = 0


func _initialize() -> void:
	await process_frame
	var arguments := OS.get_cmdline_user_args()
	_radius = arguments[0].to_float()
	_mode = arguments[3]
	multiplayer_poll = false
	_network.serve(get_multiplayer(), PEER_COUNT)
	_config.add_property(^":position")
	var scene := Suite.add(root, Node3D.new())
	_spawner = Suite.add(
		scene, MultiplayerSpawner.new(), {"spawn_path": ^"..", "spawn_function": _make}
	)
	if _mode != "distance":
		_world = Suite.add(
			scene, PurviewWorld.new(), {"radius": _radius, "atlas_file": arguments[1]}
		)
	for line in FileAccess.get_file_as_string(arguments[2]).split("\n", false):
		var words := line.split(" ")
		_apply(
			words[0],
			words[1].to_int(),
			Vector3(words[2].to_float(), words[3].to_float(), words[4].to_float())
		)
	quit()


func _apply(verb: String, number: int, at: Vector3) -> void:
	match verb:
		"spawn":
			_nodes[number] = _spawner.spawn([number, at])
		"despawn":
			_nodes[number].free()
			_nodes.erase(number)
		"move":
			_nodes[number].position = at
		"teleport":
			_nodes[number].position = at
			if _world != null:
				PurviewEntity.of(_nodes[number]).teleported()
		"end":
			_end_tick()


func _make(data: Array) -> Node:
	var number: int = data[0]
	var node: Node3D = Suite.with(Node3D.new(), {"position": data[1]})
	var synchronizer: MultiplayerSynchronizer = Suite.add(
		node, MultiplayerSynchronizer.new(), {"name": "Sync"}
	)
	synchronizer.replication_config = _config
	if _mode == "distance":
		synchronizer.visibility_update_mode = MultiplayerSynchronizer.VISIBILITY_PROCESS_NONE
		synchronizer.add_visibility_filter(_is_near.bind(node))
		_synchronizers.append(synchronizer)
	else:
		Suite.add(node, PurviewEntity.new(), {"peer": number + 2 if number < PEER_COUNT else 0})
	return node


func _is_near(peer: int, node: Node3D) -> bool:
	var eye: Node3D = _nodes.get(peer - 2)
	return eye != null and eye.position.distance_squared_to(node.position) <= _radius * _radius


func _end_tick() -> void:
	_network.bytes_sent = 0
	var start := Time.get_ticks_usec()
	if _world != null:
		_world.tick(0.1)
	for synchronizer in _synchronizers:
		synchronizer.update_visibility()
	var decided := Time.get_ticks_usec()
	get_multiplayer().poll()
	if _mode == "events":
		_print_events()
	else:
		prints(
			(decided - start) / 1000.0,
			(Time.get_ticks_usec() - decided) / 1000.0,
			_network.bytes_sent
		)
	_tick += 1


## These are read from the synchronizers, since that is what Godot goes by.
func _print_events() -> void:
	var held: Dictionary[Vector2i, bool] = {}
	for publisher in _nodes:
		var synchronizer: MultiplayerSynchronizer = _nodes[publisher].get_node("Sync")
		for subscriber in PEER_COUNT:
			if subscriber != publisher and synchronizer.get_visibility_for(subscriber + 2):
				held[Vector2i(subscriber, publisher)] = true
	for pair: Vector2i in held.merged(_held):
		if held.has(pair) != _held.has(pair):
			print("%d,%d,%d,%s" % [_tick, pair.x, pair.y, "enter" if held.has(pair) else "leave"])
	_held = held
