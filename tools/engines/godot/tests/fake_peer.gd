extends MultiplayerPeerExtension
## A server whose clients never answer. It counts what is sent to them.

var bytes_sent: int = 0


## The clients' ids start at 2.
func serve(api: MultiplayerAPI, client_count: int) -> void:
	api.multiplayer_peer = self
	for client in client_count:
		peer_connected.emit(client + 2)


func _put_packet_script(packet: PackedByteArray) -> Error:
	bytes_sent += packet.size()
	return OK


func _get_unique_id() -> int:
	return 1


func _is_server() -> bool:
	return true


func _get_connection_status() -> ConnectionStatus:
	return CONNECTION_CONNECTED


func _get_available_packet_count() -> int:
	return 0


func _set_target_peer(_peer: int) -> void:
	pass


func _set_transfer_channel(_channel: int) -> void:
	pass


func _set_transfer_mode(_mode: TransferMode) -> void:
	pass


func _poll() -> void:
	pass
