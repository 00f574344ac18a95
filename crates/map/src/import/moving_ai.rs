//! Moving AI `.map`: a short header, then one character for each cell.

use glam::DAffine2;

use super::breakable_cells::BreakableCells;
use super::cells::Cells;
use crate::{Imported, Importer, InputError, Map, Shape, Stops};

/// Stands for every solid character in `--breakable`.
const ANY: char = '*';

pub(super) fn import(text: &str, importer: &Importer) -> Result<Imported, InputError> {
    let mut lines =
        (1_usize..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
    let [width, height] = read_header(&mut lines)?;
    let rows: Vec<(usize, &str)> = lines.collect();
    if let Some((line, row)) = rows.iter().find(|(_, row)| row.chars().count() != width) {
        let cause = format!("{} cells in a map of width {width}", row.chars().count());
        return Err(InputError::new(cause).at_line(line));
    }
    if rows.len() != height {
        return Err(InputError::new(format!("{} rows in a map of height {height}", rows.len())));
    }

    let mut map = Map::new(Shape::rect([0.0, 0.0], [width as f64, height as f64]));
    let breakable = breakable_characters(importer, &rows)?;
    let (mut fixed, mut marked) = (Cells::default(), Cells::default());
    for (y, (_, row)) in (0..).zip(&rows) {
        for (x, cell) in (0..).zip(row.chars()) {
            if let Some(stops) = terrain(cell) {
                let is_marked =
                    breakable.contains(&cell) || (stops == Stops::Both && breakable.contains(&ANY));
                let cells = if is_marked { &mut marked } else { &mut fixed };
                cells.add([x, y], stops)?;
            }
        }
    }
    map.obstacles = fixed.obstacles(|corner| corner);
    let mut grid = BreakableCells::default();
    if !breakable.is_empty() {
        map.obstacles.extend(grid.add("--breakable", &marked, DAffine2::IDENTITY)?);
    }
    let mut imported = Imported::from(map);
    grid.add_to(&mut imported);
    Ok(imported)
}

/// The characters that the user named. One that neither the format nor the map has is likely a typo.
fn breakable_characters(
    importer: &Importer,
    rows: &[(usize, &str)],
) -> Result<Vec<char>, InputError> {
    let is_known = |&cell: &char| {
        [ANY, '@', 'O', 'T'].contains(&cell)
            || (terrain(cell).is_some() && rows.iter().any(|(_, row)| row.contains(cell)))
    };
    let parse = |name: &String| {
        name.parse().ok().filter(is_known).ok_or_else(|| {
            InputError::new(format!(
                "--breakable takes a solid cell's character, such as T, or {ANY} for all, not {name:?}"
            ))
        })
    };
    importer.breakables.iter().map(parse).collect()
}

fn terrain(cell: char) -> Option<Stops> {
    match cell {
        '.' | 'G' | 'S' => None,
        'W' => Some(Stops::Walking),
        _ => Some(Stops::Both),
    }
}

/// Reads up to the line `map`, and returns the width and the height.
fn read_header<'a>(
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
) -> Result<[usize; 2], InputError> {
    let (mut width, mut height) = (None, None);
    for (line, text) in lines {
        let (key, value) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let size = || {
            let cause = || format!("{key} should be a positive whole number, not {value:?}");
            let size = value.trim().parse::<usize>().ok().filter(|&size| size > 0);
            size.ok_or_else(|| InputError::new(cause()).at_line(line))
        };
        match (key.to_ascii_lowercase().as_str(), width, height) {
            ("type", ..) => {}
            ("width", ..) => width = Some(size()?),
            ("height", ..) => height = Some(size()?),
            ("map", Some(width), Some(height)) => return Ok([width, height]),
            _ => {
                let cause = "a Moving AI header has `type`, `height` and `width`, then `map`";
                return Err(InputError::new(cause).at_line(line));
            }
        }
    }
    Err(InputError::new("the file ends before the line `map` that closes a Moving AI header"))
}
