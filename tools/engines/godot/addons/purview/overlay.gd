extends Node
## Draws the baked walls, and a line from each eye to each entity that its peer gets.

const _WALL_COLOUR := Color(1.0, 0.55, 0.1)
const _SIGHT_COLOUR := Color(0.2, 1.0, 0.4)

## The two ends of each line.
var wall_lines: PackedVector3Array
var sight_lines: PackedVector3Array
var _canvas: Node2D
var _sight_mesh: ArrayMesh


func _init(is_3d: bool, walls: PackedVector3Array) -> void:
	wall_lines = walls
	if is_3d:
		_set_lines(_add_mesh(_WALL_COLOUR), walls)
		_sight_mesh = _add_mesh(_SIGHT_COLOUR)
	else:
		_canvas = Node2D.new()
		_canvas.z_index = RenderingServer.CANVAS_ITEM_Z_MAX
		_canvas.draw.connect(_draw_flat)
		add_child(_canvas)


func show_entities(entities: Array[PurviewEntity]) -> void:
	var eyes: Dictionary[int, Array] = {}
	for entity in entities:
		if entity.sees:
			var of_peer: Array = eyes.get_or_add(entity.find_peer(), [])
			of_peer.append(entity)
	sight_lines.clear()
	for entity in entities:
		for peer in entity.get_viewers():
			for eye: PurviewEntity in eyes.get(peer, []):
				if eye != entity:
					sight_lines.append_array([_position_of(eye), _position_of(entity)])
	if _canvas != null:
		_canvas.queue_redraw()
	else:
		_set_lines(_sight_mesh, sight_lines)


static func _position_of(entity: PurviewEntity) -> Vector3:
	var flat := entity.get_parent() as Node2D
	if flat != null:
		return Vector3(flat.global_position.x, flat.global_position.y, 0)
	return (entity.get_parent() as Node3D).global_position


func _draw_flat() -> void:
	_draw_flat_lines(wall_lines, _WALL_COLOUR)
	_draw_flat_lines(sight_lines, _SIGHT_COLOUR)


func _draw_flat_lines(lines: PackedVector3Array, colour: Color) -> void:
	var ends := PackedVector2Array()
	for end in lines:
		ends.append(Vector2(end.x, end.y))
	if not ends.is_empty():
		_canvas.draw_multiline(ends, colour)


func _add_mesh(colour: Color) -> ArrayMesh:
	var material := StandardMaterial3D.new()
	material.albedo_color = colour
	material.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
	material.no_depth_test = true
	var mesh := ArrayMesh.new()
	var instance := MeshInstance3D.new()
	instance.mesh = mesh
	instance.material_override = material
	add_child(instance)
	return mesh


static func _set_lines(mesh: ArrayMesh, lines: PackedVector3Array) -> void:
	mesh.clear_surfaces()
	if not lines.is_empty():
		var arrays := []
		arrays.resize(Mesh.ARRAY_MAX)
		arrays[Mesh.ARRAY_VERTEX] = lines
		mesh.add_surface_from_arrays(Mesh.PRIMITIVE_LINES, arrays)
