extends "walls.gd"
## Reads meshes, CSG, grid maps and static bodies.

const Shapes := preload("shapes.gd")
## A shader with any of these may be seen through, or drawn somewhere else.
const _SEE_THROUGH_WORDS: PackedStringArray = [
	"ALPHA",
	"discard",
	"blend_add",
	"blend_sub",
	"blend_mul",
	"screen_texture",
	"void vertex",
	"#include"
]


func add_visuals(node: Node) -> void:
	if node is not Node3D or not (door or (node as Node3D).is_visible_in_tree()):
		return
	var instance := node as GeometryInstance3D
	if instance != null and not _is_always_drawn(instance):
		return
	if node is MeshInstance3D:
		var mesh_instance := node as MeshInstance3D
		_add_mesh(
			node, mesh_instance.mesh, instance.global_transform, mesh_instance.get_active_material
		)
	elif node is CSGShape3D or node is GridMap:
		var placed_meshes: Array = node.call(&"get_meshes")
		for index in range(0, placed_meshes.size(), 2):
			var place: Transform3D = placed_meshes[index]
			var mesh: Mesh = placed_meshes[index + 1]
			var override := instance.material_override if instance else null
			var material := func(surface: int) -> Material:
				return override if override else mesh.surface_get_material(surface)
			_add_mesh(node, mesh, (node as Node3D).global_transform * place, material)


func add_collision(node: Node, mask: int, stops: PurviewObstacle.Stops) -> void:
	var body := node as StaticBody3D
	if body != null and body.collision_layer & mask:
		for id in body.get_shape_owners():
			if body.is_shape_owner_disabled(id) and not door:
				continue
			var place := body.global_transform * body.shape_owner_get_transform(id)
			for index in body.shape_owner_get_shape_count(id):
				_add_shape(node, body.shape_owner_get_shape(id, index), place, stops)
	var solid := node as CSGShape3D
	if (
		solid != null
		and solid.is_root_shape()
		and solid.use_collision
		and solid.collision_layer & mask
	):
		_add_shape(node, solid.bake_collision_shape(), solid.global_transform, stops)
	var grid := node as GridMap
	if grid != null and grid.mesh_library != null and grid.collision_layer & mask:
		for cell in grid.get_used_cells():
			_add_grid_cell(grid, cell, stops)


func _add_grid_cell(grid: GridMap, cell: Vector3i, stops: PurviewObstacle.Stops) -> void:
	var basis := grid.get_cell_item_basis(cell).scaled(Vector3.ONE * grid.cell_scale)
	var place := grid.global_transform * Transform3D(basis, grid.map_to_local(cell))
	var placed_shapes := grid.mesh_library.get_item_shapes(grid.get_cell_item(cell))
	for index in range(0, placed_shapes.size(), 2):
		var shape: Shape3D = placed_shapes[index]
		var offset: Transform3D = placed_shapes[index + 1]
		_add_shape(grid, shape, place * offset, stops)


func _add_shape(
	node: Node, shape: Shape3D, place: Transform3D, stops: PurviewObstacle.Stops
) -> void:
	var faces := Shapes.faces(shape)
	if not faces.is_empty():
		geometry.add_mesh(node.name, place * faces, [], stops, door)


func _add_mesh(node: Node, mesh: Mesh, place: Transform3D, material_of: Callable) -> void:
	# A server that is exported without its visuals has placeholders, with no surfaces.
	for surface in mesh.get_surface_count() if mesh else 0:
		var material: Material = material_of.call(surface)
		var array_mesh := mesh as ArrayMesh
		var has_triangles := mesh is PrimitiveMesh and mesh is not PointMesh
		if array_mesh != null and array_mesh.get_blend_shape_count() == 0:
			has_triangles = (
				array_mesh.surface_get_primitive_type(surface) == Mesh.PRIMITIVE_TRIANGLES
			)
		if has_triangles and _is_opaque(material):
			var arrays := mesh.surface_get_arrays(surface)
			var vertices: PackedVector3Array = arrays[Mesh.ARRAY_VERTEX]
			var indices: PackedInt32Array = (
				arrays[Mesh.ARRAY_INDEX] if arrays[Mesh.ARRAY_INDEX] else []
			)
			geometry.add_mesh(
				node.name, place * vertices, indices, PurviewObstacle.Stops.BOTH, door
			)


static func _is_always_drawn(instance: GeometryInstance3D) -> bool:
	return (
		instance.transparency == 0.0
		and instance.layers != 0
		and instance.cast_shadow != GeometryInstance3D.SHADOW_CASTING_SETTING_SHADOWS_ONLY
		and instance.visibility_range_begin == 0.0
		and instance.visibility_range_end == 0.0
	)


## In doubt a surface is not opaque, since that can only send too much.
static func _is_opaque(material: Material) -> bool:
	if material is ShaderMaterial and (material as ShaderMaterial).shader != null:
		var code := (material as ShaderMaterial).shader.code
		return not Array(_SEE_THROUGH_WORDS).any(code.contains)
	var standard := material as BaseMaterial3D
	if standard == null:
		return material == null
	return (
		standard.transparency == BaseMaterial3D.TRANSPARENCY_DISABLED
		and standard.blend_mode == BaseMaterial3D.BLEND_MODE_MIX
		and standard.billboard_mode == BaseMaterial3D.BILLBOARD_DISABLED
		and standard.distance_fade_mode == BaseMaterial3D.DISTANCE_FADE_DISABLED
		and not (standard.proximity_fade_enabled or standard.refraction_enabled)
	)
