## Turns collision shapes into corners and triangles. A round shape gets one that lies inside it, so
## that it hides no more than it should.

const _SIDES: int = 12


## The corners of a convex shape, or the ends of a segment. Any other shape has none.
static func outline(shape: Shape2D) -> PackedVector2Array:
	if shape is ConvexPolygonShape2D:
		return (shape as ConvexPolygonShape2D).points
	if shape is SegmentShape2D:
		return [(shape as SegmentShape2D).a, (shape as SegmentShape2D).b]
	if shape is RectangleShape2D:
		var half := (shape as RectangleShape2D).size / 2
		return [-half, Vector2(half.x, -half.y), half, Vector2(-half.x, half.y)]
	if shape is CircleShape2D or shape is CapsuleShape2D:
		var size := shape.get_rect().size
		return _capsule(size.x / 2, (size.y - size.x) / 2)
	return []


## Points whose hull is a convex shape. Any other shape has none.
static func hull_points(shape: Shape3D) -> PackedVector3Array:
	if shape is ConvexPolygonShape3D:
		return (shape as ConvexPolygonShape3D).points
	var points := PackedVector3Array()
	if shape is CylinderShape3D or shape is CapsuleShape3D:
		for corner in faces(shape):
			if corner not in points:
				points.append(corner)
	return points


## Three corners for each triangle of a shape's surface.
static func faces(shape: Shape3D) -> PackedVector3Array:
	if shape is ConcavePolygonShape3D:
		return (shape as ConcavePolygonShape3D).get_faces()
	if shape is ConvexPolygonShape3D:
		return _hull_faces((shape as ConvexPolygonShape3D).points)
	if shape is HeightMapShape3D:
		return _terrain_faces(shape as HeightMapShape3D)
	var mesh := _primitive_mesh(shape)
	return mesh.get_faces() if mesh != null else PackedVector3Array()


static func _capsule(radius: float, half_length: float) -> PackedVector2Array:
	var corners := PackedVector2Array()
	for side in _SIDES:
		var corner := Vector2.from_angle((side + 0.5) * TAU / _SIDES) * radius
		corners.append(corner + Vector2(0, signf(corner.y) * half_length))
	return corners


static func _primitive_mesh(shape: Shape3D) -> PrimitiveMesh:
	if shape is BoxShape3D:
		var box := BoxMesh.new()
		box.size = (shape as BoxShape3D).size
		return box
	if shape is CylinderShape3D:
		var cylinder := CylinderMesh.new()
		cylinder.top_radius = (shape as CylinderShape3D).radius
		cylinder.bottom_radius = cylinder.top_radius
		cylinder.height = (shape as CylinderShape3D).height
		cylinder.radial_segments = _SIDES
		cylinder.rings = 0
		return cylinder
	if shape is CapsuleShape3D or shape is SphereShape3D:
		var capsule := CapsuleMesh.new()
		capsule.radius = shape.get(&"radius")
		capsule.height = shape.get(&"height") if shape is CapsuleShape3D else 2 * capsule.radius
		capsule.radial_segments = _SIDES
		capsule.rings = 1
		return capsule
	return null


## The hull is filled with tetrahedra, and its faces are those that only one of them has.
static func _hull_faces(points: PackedVector3Array) -> PackedVector3Array:
	var tetrahedra := Geometry3D.tetrahedralize_delaunay(points)
	var outer: Dictionary[PackedInt32Array, bool] = {}
	for index in tetrahedra.size():
		var face := tetrahedra.slice(index - index % 4, index - index % 4 + 4)
		face.remove_at(index % 4)
		face.sort()
		if not outer.erase(face):
			outer[face] = true
	var corners := PackedVector3Array()
	for face in outer:
		for index in face:
			corners.append(points[index])
	return corners


static func _terrain_faces(terrain: HeightMapShape3D) -> PackedVector3Array:
	var heights := terrain.map_data
	var middle := Vector3(terrain.map_width - 1, 0, terrain.map_depth - 1) / 2
	var steps: Array[Vector2i] = [
		Vector2i(0, 0),
		Vector2i(1, 0),
		Vector2i(0, 1),
		Vector2i(1, 0),
		Vector2i(1, 1),
		Vector2i(0, 1)
	]
	var corners := PackedVector3Array()
	for row in terrain.map_depth - 1:
		for column in terrain.map_width - 1:
			var square := PackedVector3Array()
			for step in steps:
				var at := Vector2i(column, row) + step
				square.append(
					Vector3(at.x, heights[at.y * terrain.map_width + at.x], at.y) - middle
				)
			# A height that is no number marks a hole.
			if (square[0] + square[1] + square[2] + square[4]).is_finite():
				corners.append_array(square)
	return corners
