class_name PurviewObstacle
extends Node
## Something that blocks and needs no bake: smoke, a built wall or a lift.
##
## Add it under a [CollisionShape2D] or a [CollisionShape3D], which may be disabled. It has that shape,
## and moves with it for as long as it is in the tree. It never hides an entity that it is part of.

enum Stops { BOTH, SIGHT, WALKING }

const Shapes := preload("shapes.gd")

## Smoke stops sight, glass stops walking, and stone stops both.
@export var stops: Stops = Stops.BOTH
## The fastest that any part of it may start to move, so that what it hides is sent in time.
@export_range(0, 1000, 0.1, "or_greater") var max_speed: float = 0.0


func _enter_tree() -> void:
	add_to_group(PurviewEntity.CHANGED_GROUP)


## For the world alone.
func write_to(space: PurviewSpace) -> Error:
	var shape: Variant = null
	var place := Transform3D.IDENTITY
	var flat := get_parent() as CollisionShape2D
	var spatial := get_parent() as CollisionShape3D
	if flat != null:
		var at := flat.global_transform
		place = Transform3D(
			Basis(Vector3.BACK, at.get_rotation()), Vector3(at.origin.x, at.origin.y, 0)
		)
		shape = _flat_shape(flat.shape, at.get_scale().snappedf(1e-4))
	elif spatial != null:
		var scale := spatial.global_basis.get_scale().snappedf(1e-4)
		place = Transform3D(
			Basis(spatial.global_basis.get_rotation_quaternion()), spatial.global_position
		)
		shape = _spatial_shape(spatial.shape, scale)
	return space.set_obstacle(
		String(get_path()), shape, place, stops, max_speed, PurviewEntity.of(self)
	)


static func _flat_shape(shape: Shape2D, scale: Vector2) -> Variant:
	if shape is CircleShape2D:
		return (shape as CircleShape2D).radius * minf(absf(scale.x), absf(scale.y))
	var outline := Shapes.outline(shape)
	if outline.is_empty():
		return null
	return Transform2D.IDENTITY.scaled(scale) * outline


static func _spatial_shape(shape: Shape3D, scale: Vector3) -> Variant:
	if shape is SphereShape3D:
		return (shape as SphereShape3D).radius * scale.abs()[scale.abs().min_axis_index()]
	if shape is BoxShape3D:
		return (shape as BoxShape3D).size * scale.abs()
	var points := Shapes.hull_points(shape)
	if points.is_empty():
		return null
	return Transform3D.IDENTITY.scaled(scale) * points
