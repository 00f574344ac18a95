extends "pair_suite.gd"

const WALL := Vector3(1, 12, 12)


func test_each_collision_shape_hides() -> void:
	var corners: PackedVector3Array = _box_mesh().get_mesh_arrays()[Mesh.ARRAY_VERTEX]
	var ridge := PackedFloat32Array()
	for index in 15 * 15:
		ridge.append(6.0 if index % 15 == 7 else -6.0)
	for shape: Shape3D in [
		with(BoxShape3D.new(), {"size": WALL}),
		with(SphereShape3D.new(), {"radius": 6}),
		with(CapsuleShape3D.new(), {"radius": 4, "height": 12}),
		with(CylinderShape3D.new(), {"radius": 4, "height": 12}),
		with(ConvexPolygonShape3D.new(), {"points": corners}),
		_box_mesh().create_trimesh_shape(),
		with(HeightMapShape3D.new(), {"map_width": 15, "map_depth": 15, "map_data": ridge}),
	]:
		begin(true)
		_add_body(shape, Vector3.ZERO)
		settles("triangle")
		# The same shape, low enough to see a head over.
		begin(true)
		_add_body(shape, Vector3(0, -4.4, 0))
		settles("sight")


func test_an_opaque_mesh_hides_and_collision_then_does_not() -> void:
	begin(true)
	add(scene, MeshInstance3D.new(), {"name": "Wall", "mesh": _box_mesh()})
	settles("triangle", "Wall")
	begin(true)
	_add_floor()
	_add_body(with(BoxShape3D.new(), {"size": WALL}) as Shape3D, Vector3.ZERO)
	settles("sight")


func test_a_mesh_that_may_be_seen_through_does_not_hide() -> void:
	var glass := with(StandardMaterial3D.new(), {"transparency": BaseMaterial3D.TRANSPARENCY_ALPHA})
	var shader := with(
		Shader.new(), {"code": "shader_type spatial; void fragment() { ALPHA = 0.5; }"}
	)
	for properties: Dictionary in [
		{"material_override": glass},
		{"material_override": with(ShaderMaterial.new(), {"shader": shader})},
		{"transparency": 0.5},
		{"visible": false},
		{"visibility_range_end": 5.0},
	]:
		begin(true)
		_add_floor()
		add(scene, MeshInstance3D.new(), properties.merged({"mesh": _box_mesh()}))
		settles("sight")


func test_csg_and_grid_maps_hide_by_mesh_and_by_collision() -> void:
	for sight_from: int in [1, 2]:
		for has_window: bool in [false, true]:
			begin(true, {"sight_from": sight_from})
			var wall := add(scene, CSGBox3D.new(), {"size": WALL, "use_collision": true})
			if has_window:
				add(
					wall,
					CSGBox3D.new(),
					{"size": Vector3(2, 4, 2), "operation": CSGShape3D.OPERATION_SUBTRACTION}
				)
			settles("sight" if has_window else "triangle")

		begin(true, {"sight_from": sight_from})
		var library := MeshLibrary.new()
		library.create_item(0)
		library.set_item_mesh(0, _box_mesh())
		library.set_item_shapes(0, [with(BoxShape3D.new(), {"size": WALL}), Transform3D.IDENTITY])
		var grid: GridMap = add(
			scene, GridMap.new(), {"mesh_library": library, "position": Vector3(0, 0, 20)}
		)
		grid.set_cell_item(Vector3i(0, 0, -10), 0)
		settles("triangle")


func test_heights_are_measured_from_the_feet() -> void:
	begin(true, {"max_vertical_speed": 0.01, "debug_overlay": true})
	_add_floor()
	var counter := with(BoxMesh.new(), {"size": Vector3(1, 2.8, 12)})
	add(scene, MeshInstance3D.new(), {"mesh": counter, "position": Vector3(8, 0, 0)})
	settles("sight")
	target.body_height = 0.9
	settles("triangle")
	target.get_parent().set_indexed(^"position:y", 0.9)
	settles("sight")
	target.origin_height = 0.9
	settles("triangle")


func test_doors_and_obstacles_change() -> void:
	begin(true)
	var leaf := add(scene, AnimatableBody3D.new(), {"name": "Gate"})
	add(leaf, MeshInstance3D.new(), {"mesh": _box_mesh()})
	var door: PurviewDoor = add(leaf, PurviewDoor.new())
	settles("door", "Gate")
	door.open = true
	settles("sight")
	for shape: Shape3D in [
		with(SphereShape3D.new(), {"radius": 5}),
		with(BoxShape3D.new(), {"size": WALL}),
		with(CylinderShape3D.new(), {"radius": 4, "height": 12}),
	]:
		var smoke := add(scene, CollisionShape3D.new(), {"shape": shape})
		add(smoke, PurviewObstacle.new(), {"stops": PurviewObstacle.Stops.SIGHT})
		settles("obstacle")
		smoke.free()
		settles("sight")


func _box_mesh() -> BoxMesh:
	return with(BoxMesh.new(), {"size": WALL})


func _add_floor() -> void:
	add(scene, MeshInstance3D.new(), {"mesh": with(PlaneMesh.new(), {"size": Vector2(40, 40)})})


func _add_body(shape: Shape3D, at: Vector3) -> void:
	add(add(scene, StaticBody3D.new(), {"position": at}), CollisionShape3D.new(), {"shape": shape})
