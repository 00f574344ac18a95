extends "pair_suite.gd"

const SOLID := Vector2i(0, 0)
const UPPER_HALF := Vector2i(1, 0)
const CURTAIN := Vector2i(2, 0)


func test_each_collision_shape_hides() -> void:
	var ends := PackedVector2Array([Vector2(0, -3), Vector2(0, 3)])
	for shape: Shape2D in [
		rectangle(1, 6),
		with(CircleShape2D.new(), {"radius": 3}),
		with(CapsuleShape2D.new(), {"radius": 0.5, "height": 6}),
		with(SegmentShape2D.new(), {"a": ends[0], "b": ends[1]}),
		with(ConcavePolygonShape2D.new(), {"segments": ends}),
		with(ConvexPolygonShape2D.new(), {"points": ends + PackedVector2Array([Vector2(1, 0)])}),
	]:
		begin(false)
		add_body_2d(scene, shape, Vector2(0, 1))
		settles("wall")
		# The same shape, just clear of the line.
		begin(false)
		add_body_2d(scene, shape, Vector2(0, 3.05))
		settles("sight")


func test_only_solid_and_fixed_shapes_on_the_mask_hide() -> void:
	begin(false)
	add_body_2d(scene, rectangle(1, 6), Vector2(-4, 0)).disabled = true
	add_body_2d(scene, rectangle(1, 6), Vector2(-3, 0)).one_way_collision = true
	add_body_2d(scene, rectangle(1, 6), Vector2(-2, 0)).get_parent().set(&"collision_layer", 2)
	add_body_2d(scene, rectangle(1, 6), Vector2(-1, 0)).get_parent().add_to_group(&"purview_ignore")
	add_body_2d(add(scene, AnimatableBody2D.new()), rectangle(1, 6), Vector2.ZERO)
	add_body_2d(target.get_parent(), rectangle(1, 6), Vector2(-2, 0))
	settles("sight")
	was_printed("no walls")


func test_tiles_hide_by_collision_however_they_are_flipped() -> void:
	var transposed := TileSetAtlasSource.TRANSFORM_TRANSPOSE
	var flipped := TileSetAtlasSource.TRANSFORM_FLIP_V
	# The line of sight runs through the lower half of the cell.
	for case: Array in [[0, "sight"], [flipped, "wall"], [transposed, "wall"]]:
		begin(false, {"max_speed": 0.1})
		var turn: int = case[0]
		var reason: String = case[1]
		_add_layer().set_cell(Vector2i.ZERO, 0, UPPER_HALF, turn)
		settles(reason)


func test_with_occluders_collision_no_longer_hides() -> void:
	for sight_from: int in [0, 2]:
		begin(false, {"sight_from": sight_from})
		var layer := _add_layer()
		layer.set_cell(Vector2i.ZERO, 0, SOLID)
		layer.set_cell(Vector2i(0, 2), 0, CURTAIN)
		settles("sight" if sight_from == 0 else "wall")
	begin(false)
	_add_layer().set_cell(Vector2i.ZERO, 0, CURTAIN)
	settles("wall")
	begin(false)
	var line := with(
		OccluderPolygon2D.new(), {"closed": false, "polygon": [Vector2(0, -3), Vector2(0, 3)]}
	)
	add(scene, LightOccluder2D.new(), {"occluder": line})
	settles("wall")


func test_cells_change() -> void:
	begin(false)
	var layer := _add_layer()
	layer.add_to_group(&"purview_cells")
	layer.set_cell(Vector2i(-1, 0), 0, SOLID)
	layer.set_cell(Vector2i(0, 0), 0, UPPER_HALF)
	settles("cell")
	equal(world.set_cell(Vector2i(-1, 0), false), OK)
	settles("sight")
	world.set_cell(Vector2i(0, 0), true)
	settles("cell")
	equal(world.set_cell(Vector2i(9, 9), true), ERR_INVALID_PARAMETER)
	was_printed("9")


func test_a_door_opens_and_closes() -> void:
	begin(false)
	var shape := add_body_2d(scene, rectangle(1, 6), Vector2.ZERO)
	shape.get_parent().name = "Gate"
	shape.disabled = true
	var door: PurviewDoor = add(shape.get_parent(), PurviewDoor.new(), {"open": true})
	settles("sight")
	door.open = false
	settles("breakable", "Gate")


func test_an_obstacle_follows_its_shape_until_it_is_freed() -> void:
	begin(false)
	add_body_2d(scene, rectangle(1, 1), Vector2(0, 20))
	var shape := add_body_2d(scene, rectangle(6, 0.5), Vector2(0, 2))
	var obstacle := add(shape, PurviewObstacle.new())
	settles("sight")
	shape.rotation = PI / 2
	settles("obstacle", obstacle.get_path())
	shape.scale = Vector2(0.5, 1)
	settles("sight")
	shape.position.y = -2
	settles("obstacle")
	shape.free()
	settles("sight")

	var shield := add(target.get_parent(), CollisionShape2D.new(), {"shape": rectangle(1, 6)})
	shield.set(&"position", Vector2(-2, 0))
	add(shield, PurviewObstacle.new())
	settles("sight")
	add(scene, PurviewObstacle.new())
	settles("sight")
	was_printed("no shape")


func test_a_saved_atlas_stands_in_for_the_scene() -> void:
	begin(false)
	add(
		add_body_2d(scene, rectangle(1, 6), Vector2.ZERO).get_parent(),
		PurviewDoor.new(),
		{"part_name": "gate"}
	)
	equal(world.save_atlas("res://saved.atlas"), OK)
	begin(false, {"atlas_file": "res://saved.atlas"})
	settles("breakable", "gate")
	equal(world.set_open("gate", true), OK)
	settles("sight")
	equal(world.set_open("hatch", true), ERR_INVALID_PARAMETER)
	was_printed("hatch")


func test_a_bad_setting_is_named_once() -> void:
	for case: Array in [[{"linger": -1.0}, "linger"], [{"atlas_file": "res://run.gd"}, "atlas"]]:
		var settings: Dictionary = case[0]
		begin(false, settings)
		add_body_2d(scene, rectangle(1, 6), Vector2.ZERO)
		world.tick(0.1)
		equal(world.bake(), FAILED)
		was_printed(str(case[1]))


func test_settings_of_an_entity_take_effect_at_the_next_tick() -> void:
	begin(false, {"debug_overlay": true})
	add_body_2d(scene, rectangle(1, 1), Vector2(0, 20))
	settles("sight")
	var overlay := world.get_child(0)
	equal(overlay.get(&"sight_lines"), PackedVector3Array([Vector3(-10, 0, 0), Vector3(10, 0, 0)]))
	equal(len(overlay.get(&"wall_lines")), 8)
	eye.radius = 5
	settles("out_of_range")
	target.visible_range = 25
	settles("sight")
	eye.sees = false
	world.tick(0.1)
	equal(target.is_visible_to(2), false)
	equal(eye.get_viewers(), [2])


## Tiles are 4 wide. Cell 0, 0 is from -2 to 2 along x, and from -3 to 1 along y.
func _add_layer() -> TileMapLayer:
	var tiles: TileSet = with(TileSet.new(), {"tile_size": Vector2i(4, 4)})
	tiles.add_physics_layer()
	tiles.add_occlusion_layer()
	var texture := with(PlaceholderTexture2D.new(), {"size": Vector2(48, 16)})
	var source: TileSetAtlasSource = with(TileSetAtlasSource.new(), {"texture": texture})
	tiles.add_source(source)
	for tile: Vector2i in [SOLID, UPPER_HALF, CURTAIN]:
		source.create_tile(tile)
		var bottom := 0 if tile == UPPER_HALF else 2
		var corners := [Vector2(-2, -2), Vector2(2, -2), Vector2(2, bottom), Vector2(-2, bottom)]
		var data := source.get_tile_data(tile, 0)
		if tile == CURTAIN:
			data.add_occluder_polygon(0)
			data.set_occluder_polygon(
				0, 0, with(OccluderPolygon2D.new(), {"polygon": corners}) as OccluderPolygon2D
			)
		else:
			data.add_collision_polygon(0)
			data.set_collision_polygon_points(0, 0, corners)
	return add(scene, TileMapLayer.new(), {"tile_set": tiles, "position": Vector2(-2, -3)})
