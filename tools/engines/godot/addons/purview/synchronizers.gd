extends RefCounted
## The synchronizers of one entity, which are shown and hidden together.

const _META: StringName = &"_purview_adopted"

## The peers that they are shown to.
var peers: Dictionary[int, bool] = {}
## Those of the outermost nodes come first.
var _list: Array[MultiplayerSynchronizer] = []


## Takes over a synchronizer's visibility, unless the game has made it private, or set it aside.
func adopt(synchronizer: MultiplayerSynchronizer) -> void:
	var is_private := not synchronizer.public_visibility and not synchronizer.has_meta(_META)
	if is_private or synchronizer.is_in_group(&"purview_ignore") or synchronizer in _list:
		return
	synchronizer.set_meta(_META, true)
	# If a client owns it, as for input, it goes only to the server. Others may lack the node.
	_set_silently(synchronizer, 1, true)
	for peer in peers:
		_set_silently(synchronizer, peer, true)
	synchronizer.public_visibility = false
	_list.append(synchronizer)
	_list.sort_custom(_is_outer)
	synchronizer.tree_exiting.connect(_release.bind(synchronizer))


## A nested node is spawned after its parent, and must be despawned before it.
func set_visible_to(peer: int, is_visible: bool) -> void:
	if is_visible:
		peers[peer] = true
	else:
		peers.erase(peer)
	for index in _list.size():
		_list[index if is_visible else -1 - index].set_visibility_for(peer, is_visible)


## The peer has left, and a later one may get its id.
func forget_peer(peer: int) -> void:
	if peers.erase(peer):
		for synchronizer in _list:
			_set_silently(synchronizer, peer, false)


func clear() -> void:
	for synchronizer: MultiplayerSynchronizer in _list.duplicate():
		_release(synchronizer)
	peers.clear()


## A node that comes back into the tree, as from a pool, must start out hidden.
func _release(synchronizer: MultiplayerSynchronizer) -> void:
	_list.erase(synchronizer)
	synchronizer.tree_exiting.disconnect(_release.bind(synchronizer))
	for peer in peers:
		_set_silently(synchronizer, peer, false)


## Godot acts on a change through a signal, and prints an error if the peer is not connected.
static func _set_silently(
	synchronizer: MultiplayerSynchronizer, peer: int, is_visible: bool
) -> void:
	synchronizer.set_block_signals(true)
	synchronizer.set_visibility_for(peer, is_visible)
	synchronizer.set_block_signals(false)


static func _is_outer(one: MultiplayerSynchronizer, other: MultiplayerSynchronizer) -> bool:
	return _root_depth(one) < _root_depth(other)


static func _root_depth(synchronizer: MultiplayerSynchronizer) -> int:
	var root := synchronizer.get_node_or_null(synchronizer.root_path)
	return root.get_path().get_name_count() if root != null and root.is_inside_tree() else 0
