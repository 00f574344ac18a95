class_name PurviewDoor
extends Node
## Makes the walls under its parent block only while [member open] is off: a door, or a breakable wall.
##
## They are baked where they stand, so they must be in their closed place when the world bakes. For a
## door that still blocks sight once it has swung open, use a [PurviewObstacle].

## Set this on the server, as soon as the door starts to open, and once it has fully closed.
@export var open: bool = false:
	set(value):
		open = value
		add_to_group(PurviewEntity.CHANGED_GROUP)
## Its name in [member PurviewWorld.atlas_file]. The default is the parent's path in the scene.
@export var part_name: String = ""


func _ready() -> void:
	add_to_group(PurviewEntity.CHANGED_GROUP)


## The name that it is baked with.
func name_in(scene: Node) -> String:
	return part_name if part_name else String(scene.get_path_to(get_parent()))
