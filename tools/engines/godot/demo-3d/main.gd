extends Node3D
## Run this twice or more. The first is the server, which shows everything. Each other one is a player,
## who walks with the arrow keys and has only what it sees.

const Walker := preload("walker.gd")
const WALKER_SCENE := preload("walker.tscn")
const PORT: int = 7701
const GUARD_COUNT: int = 14

@onready var _spawner: MultiplayerSpawner = $Spawner
@onready var _status: Label = $Status


func _ready() -> void:
	_spawner.spawn_function = _make_walker
	var peer := ENetMultiplayerPeer.new()
	var port := OS.get_environment("PORT").to_int() if OS.has_environment("PORT") else PORT
	if _is_free(port):
		peer.set_bind_ip("127.0.0.1")
		peer.create_server(port)
	else:
		peer.create_client("127.0.0.1", port)
	multiplayer.multiplayer_peer = peer
	if multiplayer.is_server():
		multiplayer.peer_connected.connect(func(id: int) -> void: _spawner.spawn([0, id]))
		multiplayer.peer_disconnected.connect(
			func(id: int) -> void: $Walkers.get_node(str(id)).queue_free()
		)
		for number in range(1, GUARD_COUNT + 1):
			_spawner.spawn([number, 1])


func _process(_delta: float) -> void:
	var text := "Walkers here: %d" % $Walkers.get_child_count()
	if text != _status.text:
		_status.text = text
		print(text)


func _is_free(port: int) -> bool:
	return PacketPeerUDP.new().bind(port, "127.0.0.1") == OK


## The data is the number of a starting place, and the peer that steers.
func _make_walker(data: Array) -> Node:
	var number: int = data[0]
	var peer: int = data[1]
	var walker: Walker = WALKER_SCENE.instantiate()
	walker.name = "Guard%d" % number if peer == 1 else str(peer)
	walker.position = Vector3(-16 + 8 * (number % 5), 0, -8 + 8 * (number % 3))
	# The PurviewEntity takes the client that owns this synchronizer to be the one that sees.
	walker.get_node("Input").set_multiplayer_authority(peer)
	return walker
