@abstract
extends RefCounted
## Adds the walls of one node at a time to a geometry.

var geometry := PurviewGeometry.new()
## The name of the door that the next node is part of, or else "". A door may be hidden or disabled
## because it is open, and is baked all the same.
var door: String = ""

## Adds what a node draws that blocks sight.
@abstract func add_visuals(node: Node) -> void

## Adds a node's collision shapes, if they are on one of the mask's physics layers.
@abstract func add_collision(node: Node, mask: int, stops: PurviewObstacle.Stops) -> void
