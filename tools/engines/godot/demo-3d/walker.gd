extends CharacterBody3D
## A player, or a guard that wanders. The server moves both.

const SPEED: float = 5.0

@export var direction := Vector2.ZERO

@onready var _peer: int = $Input.get_multiplayer_authority()


func _ready() -> void:
	if _peer != 1:
		($Mesh as MeshInstance3D).material_override = null


func _physics_process(_delta: float) -> void:
	if _peer == 1:
		if direction == Vector2.ZERO or get_slide_collision_count() > 0:
			direction = Vector2.from_angle(randf() * TAU)
	elif _peer == multiplayer.get_unique_id():
		direction = Input.get_vector(&"ui_left", &"ui_right", &"ui_up", &"ui_down")
	if multiplayer.is_server():
		velocity = Vector3(direction.x, 0, direction.y).limit_length() * SPEED
		move_and_slide()
