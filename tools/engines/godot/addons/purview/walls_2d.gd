extends "walls.gd"
## Reads tile maps, occluders and static bodies.

const Shapes := preload("shapes.gd")
const CELLS_GROUP: StringName = &"purview_cells"


func add_visuals(node: Node) -> void:
	var occluder := node as LightOccluder2D
	if occluder != null and (door or occluder.is_visible_in_tree()):
		_add_occluder(occluder.occluder, occluder.global_transform)
	var layer := node as TileMapLayer
	if _is_fixed_layer(layer) and layer.occlusion_enabled:
		for cell in layer.get_used_cells():
			for polygon in _occluders(layer, cell):
				_add_occluder(polygon, _tile_transform(layer, cell))


func add_collision(node: Node, mask: int, stops: PurviewObstacle.Stops) -> void:
	var body := node as StaticBody2D
	if body != null and body.collision_layer & mask:
		for id in body.get_shape_owners():
			var is_off := body.is_shape_owner_disabled(id) and not door
			if is_off or body.is_shape_owner_one_way_collision_enabled(id):
				continue
			var place := body.global_transform * body.shape_owner_get_transform(id)
			for index in body.shape_owner_get_shape_count(id):
				_add_shape(body.shape_owner_get_shape(id, index), place, stops)
	var layer := node as TileMapLayer
	if _is_fixed_layer(layer) and layer.collision_enabled:
		for cell in layer.get_used_cells():
			for polygon in _collision_polygons(layer, cell, mask):
				geometry.add_outline(_tile_transform(layer, cell) * polygon, true, stops, door)
	elif layer != null and layer.tile_set != null and layer.is_in_group(CELLS_GROUP):
		_add_cells(layer, mask, stops == PurviewObstacle.Stops.BOTH)


func _is_fixed_layer(layer: TileMapLayer) -> bool:
	if layer == null or layer.tile_set == null or layer.is_in_group(CELLS_GROUP):
		return false
	return layer.enabled or not door.is_empty()


func _add_occluder(occluder: OccluderPolygon2D, place: Transform2D) -> void:
	if occluder == null or occluder.polygon.size() < 2:
		return
	var is_filled := occluder.closed and occluder.polygon.size() > 2
	# A line that casts a shadow only one way can be seen through from the other.
	if is_filled or occluder.cull_mode == OccluderPolygon2D.CULL_DISABLED:
		geometry.add_outline(place * occluder.polygon, is_filled, PurviewObstacle.Stops.SIGHT, door)


func _add_shape(shape: Shape2D, place: Transform2D, stops: PurviewObstacle.Stops) -> void:
	if shape is ConcavePolygonShape2D:
		var ends := place * (shape as ConcavePolygonShape2D).segments
		for index in range(0, ends.size() - 1, 2):
			geometry.add_outline(ends.slice(index, index + 2), false, stops, door)
	var outline := Shapes.outline(shape)
	if outline.size() >= 2:
		geometry.add_outline(place * outline, outline.size() > 2, stops, door)


## A cell blocks all of its square, so a tile that fills less of that counts as clear.
func _add_cells(layer: TileMapLayer, mask: int, uses_collision: bool) -> void:
	if layer.tile_set.tile_shape != TileSet.TILE_SHAPE_SQUARE:
		push_warning("Purview left out %s: cells that change must be square." % layer.name)
		return
	var size := Vector2(layer.tile_set.tile_size)
	var filled: Array[Vector2i] = []
	for cell in layer.get_used_cells():
		var polygons := _collision_polygons(layer, cell, mask if uses_collision else 0)
		for occluder in _occluders(layer, cell):
			polygons.append(occluder.polygon)
		if polygons.any(
			func(it: PackedVector2Array) -> bool: return _area(it) > 0.99 * size.x * size.y
		):
			filled.append(cell)
	geometry.set_cells(layer.global_transform.scaled_local(size), layer.get_used_rect(), filled)


static func _area(polygon: PackedVector2Array) -> float:
	var doubled := 0.0
	for index in polygon.size():
		doubled += polygon[index - 1].cross(polygon[index])
	return absf(doubled) / 2


static func _occluders(layer: TileMapLayer, cell: Vector2i) -> Array[OccluderPolygon2D]:
	var found: Array[OccluderPolygon2D] = []
	var tile := layer.get_cell_tile_data(cell)
	for number in layer.tile_set.get_occlusion_layers_count() if tile else 0:
		for index in tile.get_occluder_polygons_count(number):
			if tile.get_occluder_polygon(number, index) != null:
				found.append(tile.get_occluder_polygon(number, index))
	return found


static func _collision_polygons(
	layer: TileMapLayer, cell: Vector2i, mask: int
) -> Array[PackedVector2Array]:
	var found: Array[PackedVector2Array] = []
	var tile := layer.get_cell_tile_data(cell)
	for number in layer.tile_set.get_physics_layers_count() if tile else 0:
		if layer.tile_set.get_physics_layer_collision_layer(number) & mask == 0:
			continue
		for index in tile.get_collision_polygons_count(number):
			var polygon := tile.get_collision_polygon_points(number, index)
			if polygon.size() > 2 and not tile.is_collision_polygon_one_way(number, index):
				found.append(polygon)
	return found


static func _tile_transform(layer: TileMapLayer, cell: Vector2i) -> Transform2D:
	var turn := Transform2D.IDENTITY
	if layer.is_cell_transposed(cell):
		turn = Transform2D(Vector2.DOWN, Vector2.RIGHT, Vector2.ZERO)
	var flip := Vector2(
		-1 if layer.is_cell_flipped_h(cell) else 1, -1 if layer.is_cell_flipped_v(cell) else 1
	)
	return layer.global_transform * turn.scaled(flip).translated(layer.map_to_local(cell))
