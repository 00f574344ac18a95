## Walks a scene, and gathers the walls that stay where they are.

enum SightFrom { AUTOMATIC, VISUALS, COLLISION }

const Walls := preload("walls.gd")
const Walls2D := preload("walls_2d.gd")
const Walls3D := preload("walls_3d.gd")


static func collect(scene: Node, is_3d: bool, sight_from: int, mask: int) -> PurviewGeometry:
	var doors: Dictionary[Node, String] = {}
	_find_fixed_nodes(scene, scene, "", doors)
	var walls: Walls = Walls2D.new()
	if is_3d:
		walls = Walls3D.new()
	if sight_from != SightFrom.COLLISION:
		for node in doors:
			walls.door = doors[node]
			walls.add_visuals(node)
	var has_visuals := sight_from == SightFrom.VISUALS or not walls.geometry.is_empty()
	var stops := PurviewObstacle.Stops.WALKING if has_visuals else PurviewObstacle.Stops.BOTH
	for node in doors:
		walls.door = doors[node]
		walls.add_collision(node, mask, stops)
	return walls.geometry


## Lists each node that cannot move, with the name of the door that it is part of, or else "".
static func _find_fixed_nodes(
	scene: Node, node: Node, door: String, doors: Dictionary[Node, String]
) -> void:
	var is_replicated := false
	for child in node.get_children():
		if child is PurviewDoor:
			door = (child as PurviewDoor).name_in(scene)
		elif child is PurviewEntity or child is MultiplayerSynchronizer:
			is_replicated = node != scene
	var may_move := is_replicated or _is_moving_body(node) or _has_obstacle(node)
	if node.is_in_group(PurviewEntity.IGNORE_GROUP) or (may_move and door.is_empty()):
		return
	if node != scene and (node is Viewport or node is CanvasLayer or node is Parallax2D):
		return
	# CSG builds its mesh at the end of a frame, and has no public way to do that sooner.
	if node is CSGShape3D and node.has_method(&"_update_shape"):
		node.call(&"_update_shape")
	doors[node] = door
	for child in node.get_children():
		_find_fixed_nodes(scene, child, door, doors)


static func _is_moving_body(node: Node) -> bool:
	if node is AnimatableBody2D or node is AnimatableBody3D or node is Skeleton3D:
		return true
	var is_static := node is StaticBody2D or node is StaticBody3D
	return (node is PhysicsBody2D or node is PhysicsBody3D) and not is_static


## Whether one of a node's collision shapes is an obstacle, which makes the whole node one.
static func _has_obstacle(node: Node) -> bool:
	if node is not CollisionObject2D and node is not CollisionObject3D:
		return false
	for shape in node.get_children():
		if shape.get_children().any(func(it: Node) -> bool: return it is PurviewObstacle):
			return true
	return false
