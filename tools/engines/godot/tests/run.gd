extends SceneTree
## Runs each test of each suite. A test fails if Godot prints an error or a warning that it has not expected.

const Suite := preload("suite.gd")


class Log:
	extends Logger
	var lines: Array[String] = []

	func _log_error(
		_function: String,
		_file: String,
		_line: int,
		code: String,
		rationale: String,
		_notify: bool,
		_type: int,
		_traces: Array[ScriptBacktrace]
	) -> void:
		lines.append(code + rationale)


func _initialize() -> void:
	var errors := Log.new()
	OS.add_logger(errors)
	await process_frame
	var failures := 0
	for file in DirAccess.get_files_at("res://"):
		if not file.ends_with("_test.gd"):
			continue
		var script: GDScript = load(file)
		if not script.can_instantiate():
			failures += 1
			continue
		for method in script.get_script_method_list():
			var test: String = method.name
			if test.begins_with("test_"):
				var passes := await _passes(script, test, errors.lines)
				print("%s - %s" % ["ok" if passes else "not ok", test])
				failures += 0 if passes else 1
	OS.remove_logger(errors)
	quit(failures)


func _passes(script: GDScript, test: String, errors: Array[String]) -> bool:
	errors.clear()
	var suite: Suite = script.new()
	suite.errors = errors
	root.add_child(suite)
	await suite.call(test)
	suite.free()
	return errors.is_empty()
