//! Draws an atlas as SVG, for the `--svg` flag.

mod canvas;
mod view;

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use clap::{Args, ValueEnum};
use glam::DVec2;
use purview_atlas::Atlas;
use purview_map::{Point, write_atomically};
use purview_mesh::{Ground, Hexagons, Mesh, Squares};

use crate::files::{check_output, display_path};
use crate::parse::point;

use canvas::Canvas;

#[derive(Debug, Args)]
#[command(next_help_heading = "Picture")]
pub(crate) struct PictureArgs {
    /// Draw the tiles, walls, doors and breakable parts
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Also draw what this point sees and reaches
    #[arg(long, value_name = "X,Y", value_parser = point, requires = "svg", allow_hyphen_values = true)]
    from: Option<Point>,
    /// Also draw the cells of the square or the hex policy
    #[arg(long, requires = "svg")]
    lattice: Option<Lattice>,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Lattice {
    Square,
    Hex,
}

impl PictureArgs {
    /// Refuses a picture that would replace one of the command's other files.
    pub(crate) fn check(&self, others: &[&Path]) -> anyhow::Result<()> {
        match &self.svg {
            Some(svg) => check_output(svg, others),
            None => Ok(()),
        }
    }

    pub(crate) fn draw(&self, atlas: &Atlas, source: &Path) -> anyhow::Result<()> {
        let Some(path) = &self.svg else { return Ok(()) };
        ensure!(!atlas.is_level(), "--svg draws only flat maps; `purview serve` shows a level");
        let mesh = atlas.mesh();
        let mut canvas = Canvas::new(mesh.bounds(), atlas.y_up());
        draw_tiles(&mut canvas, mesh);
        if let Some(eye) = self.from {
            view::draw(&mut canvas, atlas, eye.into());
        }
        if let Some(lattice) = self.lattice {
            draw_lattice(&mut canvas, atlas, lattice)?;
        }
        draw_walls(&mut canvas, mesh);
        draw_breakables(&mut canvas, atlas);
        draw_doors_and_places(&mut canvas, atlas);

        let stroke = (canvas.pixels(atlas.mean_tile_area().sqrt()) / 30.0).clamp(0.05, 0.7);
        let svg = canvas.finish(&source.file_name().unwrap_or_default().to_string_lossy(), stroke);
        write_atomically(path, |file| file.write_all(svg.as_bytes()))
            .with_context(|| display_path(path))
    }
}

fn draw_tiles(canvas: &mut Canvas, mesh: &Mesh) {
    let kinds = [
        (Ground::Open, "open", "tile"),
        (Ground::Cover, "cover", "tile that stops sight"),
        (Ground::Gap, "gap", "tile that stops walking"),
    ];
    for (ground, class, label) in kinds {
        let tiles = mesh.open_tiles().filter(|&tile| mesh.ground(tile) == ground);
        canvas.layer(class, label, tiles.map(|tile| mesh.corners(tile)));
    }
}

fn draw_walls(canvas: &mut Canvas, mesh: &Mesh) {
    let kinds = [
        ([true, true], "wall", "wall"),
        ([false, true], "window", "wall that stops walking"),
        ([true, false], "curtain", "wall that stops sight"),
    ];
    for (stops, class, label) in kinds {
        canvas.layer(class, label, mesh.walls(stops).map(|edge| mesh.ends(edge)));
    }
}

fn draw_breakables(canvas: &mut Canvas, atlas: &Atlas) {
    if let Some(grid) = atlas.cells() {
        let cells = grid.filled_cells().map(|cell| grid.outline(cell).map(DVec2::from));
        canvas.layer("cells", "breakable cell", cells);
    }
    let (class, label) = ("breakable", "breakable part");
    for part in atlas.breakables() {
        for obstacle in &part.obstacles {
            let rings = obstacle.shape.rings().into_iter().filter(|ring| !ring.is_empty());
            let rings = rings.map(|ring| ring.into_iter().map(DVec2::from));
            canvas.named_outlines(class, label, &part.name, rings);
        }
        for wall in &part.walls {
            let sides = wall.points.array_windows::<2>().map(|ends| ends.map(DVec2::from));
            canvas.named_outlines(class, label, &part.name, sides);
        }
    }
}

fn draw_doors_and_places(canvas: &mut Canvas, atlas: &Atlas) {
    for door in atlas.doors() {
        let (class, label) =
            if door.open { ("ajar", "open door") } else { ("shut", "closed door") };
        canvas.named_line(class, label, &door.name, [door.from.into(), door.to.into()]);
    }
    for (places, kind) in [(atlas.items(), "item"), (atlas.spawns(), "spawn")] {
        for place in places {
            canvas.named_line(kind, kind, &place.name, [place.at.into(); 2]);
        }
    }
}

fn draw_lattice(canvas: &mut Canvas, atlas: &Atlas, lattice: Lattice) -> anyhow::Result<()> {
    const CELL_LIMIT: f64 = 1e6;
    let squares = Squares { side: atlas.radius() };
    let hexagons = Hexagons::like_tiles_of(atlas.mesh());
    let step = match lattice {
        Lattice::Square => DVec2::splat(squares.side),
        Lattice::Hex => DVec2::new(3_f64.sqrt(), 1.5) * hexagons.side,
    };
    let [low, high] = atlas.mesh().bounds();
    let first = (low / step).floor();
    let counts = ((high - low) / step).ceil() + 2.0;
    ensure!(
        counts.element_product() <= CELL_LIMIT,
        "the lattice has over the limit of {CELL_LIMIT} cells"
    );
    let rows = (0..counts.y as u32).map(f64::from);
    let indices = rows.flat_map(|y| (0..counts.x as u32).map(move |x| DVec2::new(x.into(), y)));
    let cells = indices.map(|index| (first + index + 0.25) * step).map(|at| match lattice {
        Lattice::Square => squares.corners(at).to_vec(),
        Lattice::Hex => hexagons.corners(at).to_vec(),
    });
    canvas.layer("lattice", "cell", cells);
    Ok(())
}
