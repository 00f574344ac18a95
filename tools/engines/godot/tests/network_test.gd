extends "suite.gd"
## A server and two clients, each on its own branch of the tree, over ENet on loopback. A wall runs
## along x = 20, from y = 0 to 30. Alice stands level with its end, and Bob is on its other side.

const WEST := Vector2(10, 10)
const EAST := Vector2(30, 10)

var _server: Node
var _alice: Node
var _bob: Node
var _world: PurviewWorld
var _port: int
## For each client, the last step that it has heard the end of.
var _steps: Dictionary[Node, int] = {}
var _step: int = 0


func test_a_guard_does_not_exist_behind_the_wall_and_arrives_before_it_is_in_sight() -> void:
	await _start()
	var guard := _spawn("Guard", Vector2(25, 20))
	await _expect(["Alice"], ["Bob", "Guard"])
	while not _alice.has_node("Guard") and guard.position.y < 31:
		guard.position.y += 0.4
		await _tick()
	var arrived_at := (_alice.get_node("Guard") as Node2D).position.y
	equal(arrived_at > 28 and arrived_at < 30, true)
	_jump(guard, EAST)
	await _expect(["Alice"], ["Bob", "Guard"])
	guard.free()
	await _expect(["Alice"], ["Bob"])


func test_nested_nodes_come_and_go_with_their_parent() -> void:
	await _start()
	var cart := _spawn("Cart", EAST)
	await _tick()
	var lamp := _spawn("Lamp", Vector2.ZERO, {"is_entity": false}, cart)
	_spawn("Flame", Vector2.ZERO, {"is_entity": false}, lamp)
	_spawn("Rider", Vector2.ZERO, {}, cart)
	var cargo := ["Cart", "Cart/Lamp", "Cart/Lamp/Flame", "Cart/Rider"]
	for round_trip in 2:
		await _expect(["Alice"], ["Bob"] + cargo)
		_jump(cart, WEST)
		await _expect(["Alice"] + cargo, ["Bob"])
		_jump(cart, EAST)
	await _tick()
	cart.free()
	await _expect(["Alice"], ["Bob"])


func test_a_passenger_sees_from_its_vehicle() -> void:
	await _start()
	var cart := _spawn("Cart", EAST)
	_spawn("Seat", Vector2(1, 0), {"peer": _id(_alice)}, cart)
	await _expect(["Alice", "Bob", "Cart", "Cart/Seat"], ["Bob", "Cart", "Cart/Seat"])


func test_input_reaches_the_server_and_secrets_stay_private() -> void:
	await _start()
	var alice: Node2D = _server.get_node("Alice")
	_jump(_server.get_node("Bob") as Node2D, WEST)
	await _expect(["Alice", "Bob"], ["Alice", "Bob"])
	alice.set_meta(&"secret", 7)
	_alice.get_node("Alice").set_meta(&"input", 3)
	await _until(func() -> bool: return alice.get_meta(&"input") == 3)
	await _tick()
	equal(_bob.get_node("Alice").get_meta(&"secret"), 0)
	equal(_bob.get_node("Alice").get_meta(&"input"), 0)


func test_a_filter_of_the_games_still_counts() -> void:
	await _start()
	var guard := _spawn("Guard", WEST)
	var synchronizer: MultiplayerSynchronizer = guard.get_node("Position")
	synchronizer.add_visibility_filter(
		func(_peer: int) -> bool: return not guard.has_meta(&"cloaked")
	)
	await _expect(["Alice", "Guard"], ["Bob"])
	guard.set_meta(&"cloaked", true)
	synchronizer.update_visibility()
	await _expect(["Alice"], ["Bob"])


func test_a_peer_may_leave_while_it_has_entities_and_another_may_join() -> void:
	await _start()
	var guard := _spawn("Guard", EAST)
	await _expect(["Alice"], ["Bob", "Guard"])
	var old_id := _id(_bob)
	_bob.multiplayer.multiplayer_peer.close()
	_steps.erase(_bob)
	await _until(func() -> bool: return old_id not in _server.multiplayer.get_peers())
	equal((guard.get_node("Position") as MultiplayerSynchronizer).get_visibility_for(old_id), false)
	_jump(guard, WEST)
	await _tick()

	_bob = await _join("Second")
	await _expect(["Alice", "Guard"], [])
	PurviewEntity.of(_server.get_node("Bob")).peer = _id(_bob)
	await _expect(["Alice", "Guard"], ["Bob"])
	_server.multiplayer.multiplayer_peer.close()
	_server.multiplayer.multiplayer_peer = null
	_jump(guard, EAST)
	await get_tree().process_frame


func test_a_node_that_comes_back_from_a_pool_starts_hidden() -> void:
	await _start()
	var guard := _spawn("Guard", WEST)
	await _expect(["Alice", "Guard"], ["Bob"])
	_server.remove_child(guard)
	guard.position = EAST
	_server.add_child(guard)
	var synchronizer: MultiplayerSynchronizer = guard.get_node("Position")
	equal(synchronizer.get_visibility_for(_id(_alice)), false)
	_world.tick(0.1)
	equal(synchronizer.get_visibility_for(_id(_bob)), true)


func test_a_peer_has_its_own_entity_before_the_first_tick() -> void:
	await _start()
	await _until(_alice.has_node.bind("Alice"))
	PurviewEntity.of(_server.get_node("Alice")).peer = _id(_bob)
	await _expect([], ["Alice", "Bob"])


func test_entities_beside_a_level_outlive_it() -> void:
	await _start()
	_spawn("Guard", Vector2(10, 30))
	_jump(_server.get_node("Bob") as Node2D, Vector2(30, 10))
	await _expect(["Alice", "Guard"], ["Bob"])
	_world.free()
	var level := add(_server, Node2D.new())
	add_body_2d(level, rectangle(0.1, 80), Vector2(12, 20))
	add(add(level, SubViewport.new()), Node3D.new())
	_world = add_world(level)
	await _expect(["Alice", "Bob"], ["Alice", "Bob"])


func test_an_entity_that_cannot_be_hidden_gets_a_warning() -> void:
	await _start()
	add(add(_server, Node2D.new(), {"name": "Coin"}), PurviewEntity.new())
	was_printed("cannot hide Coin")


func _start() -> void:
	var peer := ENetMultiplayerPeer.new()
	peer.set_bind_ip("127.0.0.1")
	peer.create_server(0)
	_port = peer.host.get_local_port()
	_server = _add_branch("Server", peer)
	_world = _server.get_node("World")
	_alice = await _join("First")
	_bob = await _join("Other")
	_spawn("Alice", Vector2(15, 30), {"input": _id(_alice)})
	_spawn("Bob", Vector2(35, 10), {"peer": _id(_bob)})


func _join(branch_name: String) -> Node:
	var peer := ENetMultiplayerPeer.new()
	peer.create_client("127.0.0.1", _port)
	var client := _add_branch(branch_name, peer)
	_steps[client] = 0
	var api := client.multiplayer as SceneMultiplayer
	api.peer_packet.connect(
		func(_from: int, bytes: PackedByteArray) -> void: _steps[client] = bytes_to_var(bytes)
	)
	await _until(func() -> bool: return _id(client) in _server.multiplayer.get_peers())
	return client


func _add_branch(branch_name: String, peer: MultiplayerPeer) -> Node:
	var branch := add(self, Node2D.new(), {"name": branch_name})
	new_multiplayer(branch).multiplayer_peer = peer
	add_body_2d(branch, rectangle(0.1, 30), Vector2(20, 15))
	add_world(branch, {"name": "World"})
	_add_spawner(branch)
	return branch


func _add_spawner(parent: Node) -> void:
	add(
		parent,
		MultiplayerSpawner.new(),
		{"name": "Spawner", "spawn_path": ^"..", "spawn_function": _make}
	)


## Makes a node on the server and on each client.
func _make(data: Dictionary) -> Node:
	var node: Node2D = with(Node2D.new(), {"name": data.name, "position": data.at})
	node.add_to_group(&"spawned")
	node.set_meta(&"input", 0)
	node.set_meta(&"secret", 0)
	_add_spawner(node)
	if data.get("is_entity", true):
		add(node, PurviewEntity.new(), {"peer": data.get("peer", 0)})
	_add_synchronizer(node, "Position", ^":position")
	_add_synchronizer(node, "Secret", ^":metadata/secret").public_visibility = false
	if data.has("input"):
		var client: int = data.input
		_add_synchronizer(node, "Input", ^":metadata/input").set_multiplayer_authority(client)
	return node


func _add_synchronizer(
	node: Node, node_name: String, property: NodePath
) -> MultiplayerSynchronizer:
	var config := SceneReplicationConfig.new()
	config.add_property(property)
	config.property_set_spawn(property, node_name == "Position")
	return add(
		node, MultiplayerSynchronizer.new(), {"name": node_name, "replication_config": config}
	)


func _spawn(
	node_name: String, at: Vector2, data: Dictionary = {}, parent: Node = _server
) -> Node2D:
	var spawner: MultiplayerSpawner = parent.get_node("Spawner")
	return spawner.spawn(data.merged({"name": node_name, "at": at}))


func _jump(node: Node2D, to: Vector2) -> void:
	node.position = to
	PurviewEntity.of(node).teleported()


func _id(branch: Node) -> int:
	return branch.multiplayer.get_unique_id()


## Spawns are reliable and in order, so a client that has the marker has all of the tick's.
func _tick() -> void:
	_world.tick(0.1)
	_step += 1
	(_server.multiplayer as SceneMultiplayer).send_bytes(var_to_bytes(_step))
	await _until(func() -> bool: return _steps.values().min() == _step)
	await get_tree().process_frame


## Ticks, and checks which nodes each client then has.
func _expect(of_alice: Array, of_bob: Array) -> void:
	await _tick()
	equal([_spawned_in(_alice), _spawned_in(_bob)], [of_alice, of_bob])


func _spawned_in(branch: Node) -> Array:
	var nodes := get_tree().get_nodes_in_group(&"spawned").filter(branch.is_ancestor_of)
	var paths := nodes.map(func(node: Node) -> String: return branch.get_path_to(node))
	paths.sort()
	return paths


func _until(condition: Callable) -> void:
	var deadline := Time.get_ticks_msec() + 20_000
	while not condition.call():
		if Time.get_ticks_msec() > deadline:
			push_error("timed out")
			return
		await get_tree().process_frame
