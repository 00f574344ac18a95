//! No two modules of a crate import each other in a circle, so each can be read after those that it
//! uses. A re-export counts as a use of the module that defines the item, by whoever imports it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use petgraph::algo::tarjan_scc;
use petgraph::graphmap::DiGraphMap;
use syn::visit::{self, Visit};
use syn::{ItemMod, ItemUse, UseTree, Visibility};

/// A path of names, such as `["crate", "pairs", "cache"]`.
type Names = Vec<String>;

#[derive(Default)]
struct Module {
    /// The path behind each name that a `use` brings in.
    imports: BTreeMap<String, Names>,
    /// The paths that the module's own code depends on.
    uses: Vec<Names>,
}

impl Module {
    fn add_imports(&mut self, mut path: Names, tree: &UseTree, is_export: bool) {
        let (last, name) = match tree {
            UseTree::Path(tree) => {
                path.push(tree.ident.to_string());
                return self.add_imports(path, &tree.tree, is_export);
            }
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.add_imports(path.clone(), tree, is_export);
                }
                return;
            }
            UseTree::Glob(_) => return self.uses.push(path),
            UseTree::Name(tree) => (&tree.ident, &tree.ident),
            UseTree::Rename(tree) => (&tree.ident, &tree.rename),
        };
        path.push(last.to_string());
        if !is_export {
            self.uses.push(path.clone());
        }
        self.imports.insert(name.to_string(), path);
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &ItemUse) {
        self.add_imports(Names::new(), &item.tree, !matches!(item.vis, Visibility::Inherited));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.uses.push(path.segments.iter().map(|it| it.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    // A module that is written inline holds unit tests, which may use anything.
    fn visit_item_mod(&mut self, _: &ItemMod) {}
}

#[derive(Default)]
struct Crate(BTreeMap<Names, Module>);

impl Crate {
    fn add(&mut self, name: Names, source: &str) {
        self.0.entry(name).or_default().visit_file(&syn::parse_file(source).unwrap());
    }

    fn add_folder(&mut self, folder: &Path, name: &Names) {
        for path in entries(folder) {
            let stem = path.file_stem().unwrap().to_str().unwrap();
            let child = [name.clone(), vec![stem.into()]].concat();
            if path.is_dir() {
                self.add_folder(&path, &child);
            } else if path.extension().is_some_and(|it| it == "rs") {
                let is_parent =
                    stem == "mod" || (name.is_empty() && ["lib", "main"].contains(&stem));
                let source = fs::read_to_string(&path).unwrap();
                self.add(if is_parent { name.clone() } else { child }, &source);
            }
        }
    }

    /// The module that defines what a path names. For a path out of the crate, that is `from`.
    fn resolve(&self, from: &Names, path: &[String]) -> Names {
        let mut module = from.clone();
        for name in path {
            let child = [module.clone(), vec![name.clone()]].concat();
            match name.as_str() {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                "self" => {}
                _ if self.0.contains_key(&child) => module = child,
                _ => {
                    // An import of the module's own has been counted where it is written.
                    let import = self.0[&module].imports.get(name).filter(|_| module != *from);
                    return import.map_or(module.clone(), |path| self.resolve(&module, path));
                }
            }
        }
        module
    }

    fn cycles(&self) -> Vec<Vec<String>> {
        let mut edges = Vec::new();
        for (from, module) in &self.0 {
            for to in module.uses.iter().map(|path| self.resolve(from, path)) {
                // An import between two folders is also an edge between the folders as wholes.
                let depth =
                    from.iter().zip(&to).take_while(|(one, other)| one == other).count() + 1;
                if let (Some(from), Some(to)) = (from.get(..depth), to.get(..depth)) {
                    edges.push([from, to].map(|folder| folder.join("::") + "::*"));
                }
                edges.push([from.join("::"), to.join("::")]);
            }
        }
        let graph =
            DiGraphMap::<&String, ()>::from_edges(edges.iter().map(|[from, to]| (from, to)));
        let cycles = tarjan_scc(&graph).into_iter().filter(|group| group.len() > 1);
        cycles.map(|group| group.into_iter().cloned().collect()).collect()
    }
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

#[test]
fn no_crate_has_an_import_cycle() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let crates =
        ["crates", "tools", "tools/engines"].into_iter().flat_map(|it| entries(&root.join(it)));
    let sources = crates.map(|folder| folder.join("src")).filter(|folder| folder.is_dir());
    for folder in sources.chain([root.join("tools/purview")]) {
        let mut found = Crate::default();
        found.add_folder(&folder, &Names::new());
        assert_eq!(found.cycles(), [[""; 0]; 0], "in {}", folder.display());
    }
}

#[test]
fn a_cycle_through_a_re_export_is_found() {
    let cycles = |b: &str| {
        let mut found = Crate::default();
        found.add(vec![], "mod a; mod b; pub use a::A;");
        found.add(vec!["a".into()], "pub struct A(crate::b::B);");
        found.add(vec!["b".into()], b);
        found.cycles()
    };
    assert!(cycles("pub struct B;").is_empty());
    assert!(!cycles("use crate::A; pub struct B(Box<A>);").is_empty());
}
