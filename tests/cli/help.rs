//! The help texts and the shell completions.

use crate::test_dir::TestDir;

fn output(line: &str) -> String {
    let output = TestDir::new().command(line).output().unwrap();
    assert!(output.status.success(), "{line}");
    String::from_utf8(output.stdout).unwrap()
}

/// The commands under this one, as its help lists them.
fn commands(parent: &str) -> Vec<String> {
    let help = output(&format!("{parent} --help"));
    let rows = help.lines().skip_while(|&line| line != "Commands:").skip(1);
    let names = rows.map_while(|row| row.split_whitespace().next());
    names.filter(|&name| name != "help").map(|name| format!("{parent} {name}")).collect()
}

#[test]
fn every_command_gives_an_example() {
    let all = [commands(""), commands(" bench")].concat();
    assert!(all.len() > 15, "{all:?}");
    for command in all {
        let help = output(&format!("{command} --help"));
        assert!(help.contains(&format!("Example: purview{command}")), "{help}");
    }
}

#[test]
fn completions_include_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(output(&format!("completions {shell}")).contains("look-ahead"), "{shell}");
    }
    TestDir::new().refuses("completions dos", &["dos", "bash"]);
}
