extends Node
## What the tests share. Each test gets a new one of these, in the tree.

## What Godot has printed so far in this test.
var errors: Array[String]
var _branches: Dictionary[NodePath, bool] = {}


func _exit_tree() -> void:
	for path in _branches:
		get_tree().set_multiplayer(null, path)


## Gives a branch of the tree a network of its own, until the test ends.
func new_multiplayer(branch: Node) -> SceneMultiplayer:
	var api := SceneMultiplayer.new()
	get_tree().set_multiplayer(api, branch.get_path())
	_branches[branch.get_path()] = true
	return api


func equal(actual: Variant, expected: Variant) -> void:
	if typeof(actual) != typeof(expected) or actual != expected:
		push_error("expected %s, and got %s" % [expected, actual])


## Checks that the one error or warning so far has these words, and excuses it.
func was_printed(words: String) -> void:
	if errors.size() == 1 and words in errors[0]:
		errors.clear()
	else:
		push_error("expected an error with %s, and got %s" % [words, errors])


## Adds a node with these properties, and returns it.
static func add(parent: Node, node: Node, properties: Dictionary = {}) -> Node:
	parent.add_child(with(node, properties) as Node)
	return node


static func with(object: Object, properties: Dictionary) -> Object:
	for key: String in properties:
		assert(key in object, key)
		object.set(key, properties[key])
	return object


## A world that hears nothing, in which nothing lingers, and that only the test ticks.
static func add_world(scene: Node, properties: Dictionary = {}) -> PurviewWorld:
	var world := PurviewWorld.new()
	with(world, {"radius": 30.0, "max_speed": 5.0, "reach_ratio": 0.0, "linger": 0.0})
	add(scene, world, properties)
	world.set_physics_process(false)
	return world


## Adds a static body with one shape, and returns the shape's node.
static func add_body_2d(parent: Node, shape: Shape2D, at: Vector2) -> CollisionShape2D:
	var body := add(parent, StaticBody2D.new(), {"position": at})
	return add(body, CollisionShape2D.new(), {"shape": shape})


static func rectangle(width: float, height: float) -> RectangleShape2D:
	return with(RectangleShape2D.new(), {"size": Vector2(width, height)})
