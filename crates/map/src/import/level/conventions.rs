//! What a surface is, going by the names that designers and engines use.

use super::scene::{Doubt, Material, Opacity};
use crate::Stops;
use crate::import::names::{is_one_of, words};

/// A kind of surface that does not block sight.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Kind {
    pub(super) label: &'static str,
    pub(super) stops: Option<Stops>,
    /// Whether it rests on an everyday word, which may mean something else.
    pub(super) is_guess: bool,
}

impl Kind {
    /// A kind that stops walking.
    const fn solid(label: &'static str) -> Self {
        Self { label, stops: Some(Stops::Walking), is_guess: false }
    }

    /// A kind that stops nothing.
    const fn passable(label: &'static str) -> Self {
        Self { label, stops: None, is_guess: false }
    }

    const fn guessed(self) -> Self {
        Self { is_guess: true, ..self }
    }

    /// Of several findings about one surface, the lowest in rank wins: the one that stops less, or
    /// else the one that is no guess.
    pub(super) fn rank(self) -> (bool, bool) {
        (self.stops.is_some(), self.is_guess)
    }
}

pub(super) const COLLIDER: Kind = Kind::solid("named as invisible colliders").guessed();
const FOLIAGE: Kind = Kind::passable("named as foliage").guessed();
const LIQUID: Kind = Kind::passable("named as liquids").guessed();
pub(super) const MOVING: Kind = Kind::passable("named as things that move or break").guessed();
const SEE_THROUGH: Kind = Kind::solid("see-through materials");
const SKY: Kind = Kind::passable("named as sky").guessed();
const TOOL: Kind = Kind::passable("editors' tools");

/// Each kind and its words. The first that matches wins.
const VOCABULARY: &[(Kind, &str)] = &[
    (Kind::passable("not drawn in the game"), "noimp navmesh occonly editoronly"),
    (Kind::passable("triggers"), "trigger aaatrigger"),
    (
        TOOL,
        "areaportal clusterportal blocklight blocklos blockbullet donotenter lightgrid nodrop \
         nodrawnonsolid invisibleladder npcclip botclip monsterclip grenadeclip weapclip weaponclip",
    ),
    (Kind::solid("collision-only shapes"), "colonly convcolonly ucx ubx usp ucp"),
    (Kind::solid("clip brushes and undrawn faces"), "clip playerclip fullclip nodraw caulk"),
    (Kind::solid("named as invisible").guessed(), "invisible blockingvolume"),
    (Kind::passable("named as volumes").guessed(), "volume occluder killzone hint skip"),
    (SKY, "sky skies skybox skydome skysphere cloud"),
    (LIQUID, "water waterfall ocean lava slime liquid"),
    (FOLIAGE, "foliage leaves leaf bush shrub hedge ivy fern vine vegetation"),
    (Kind::passable("named as effects").guessed(), "decal fog smoke particle godray fx vfx"),
    (
        Kind::solid("named as glass or fences").guessed(),
        "glass window windowpane skylight fence chainlink grate grating railing transparent \
         translucent",
    ),
    (MOVING, "breakable destructible dynamic movable moveable moving rigidbody propphysics"),
    (COLLIDER, "collider collision"),
];

/// Words that make a name with "water" or "sky" in it a building's.
const STRUCTURES: &[&str] = &["tower", "tank", "pipe", "mill", "front", "bridge", "scraper"];

/// Words that mean foliage only on a see-through material. Opaque grass is the ground.
const PLANTS: &[&str] = &["grass", "tree", "plant", "branch", "flower", "palm"];

const DOORS: &[&str] = &["door", "gate", "hatch", "trapdoor"];

/// Words that, straight after a door's word, name the fixed things around it.
const DOOR_SURROUNDS: &[&str] =
    &["frame", "wall", "way", "jamb", "trim", "arch", "post", "step", "lintel", "house"];

/// What a node, mesh or material of this name is, unless it is an ordinary surface.
pub(super) fn kind_of_name(name: &str) -> Option<Kind> {
    let words = words(name);
    if words.iter().any(|word| word == "lod") && is_lower_lod(name) {
        return Some(Kind::passable("lower levels of detail"));
    }
    let is_ruled_out = |kind: Kind| match kind {
        LIQUID | SKY => has_any(&words, STRUCTURES),
        FOLIAGE => has_any(&words, DOORS),
        _ => false,
    };
    // Source joins a tool texture's words, as in `toolsplayerclip`, and others split them.
    let pairs = words.windows(2).map(<[String]>::concat);
    let without_prefix = |term: String| term.strip_prefix("tools").unwrap_or(&term).to_owned();
    let terms: Vec<String> = words.iter().cloned().chain(pairs).map(without_prefix).collect();
    let matches = |list: &str| has_any(&terms, &list.split(' ').collect::<Vec<_>>());
    let listed = VOCABULARY.iter().find(|(kind, list)| matches(list) && !is_ruled_out(*kind));
    listed.map(|(kind, _)| *kind).or_else(|| match words.as_slice() {
        // Godot makes a physics body of a node with one of these suffixes.
        [_, .., last] if ["rigid", "vehicle", "wheel"].contains(&last.as_str()) => Some(MOVING),
        _ => None,
    })
}

/// Whether a name has `LOD` and then a number above 0.
fn is_lower_lod(name: &str) -> bool {
    name.to_lowercase().split("lod").skip(1).any(|rest| {
        let number = rest.trim_start_matches(['_', '-', ' ']).trim_start_matches('0');
        number.starts_with(|letter: char| letter.is_ascii_digit())
    })
}

/// What a surface of this material is, unless it is an ordinary one.
pub(super) fn kind_of_material(Material { name, opacity }: &Material) -> Option<Kind> {
    let by_opacity = match opacity {
        Opacity::Opaque => None,
        Opacity::SeeThrough => Some(SEE_THROUGH),
        Opacity::Contradictory => Some(Kind::solid("opaque materials with an alpha").guessed()),
    };
    let is_plant = by_opacity.is_some() && has_any(&words(name), PLANTS);
    let findings =
        [by_opacity, kind_of_name(name), kind_of_texture(name), is_plant.then_some(FOLIAGE)];
    findings.into_iter().flatten().min_by_key(|kind| kind.rank())
}

/// Goes by the marks that engines put in the name of a texture or material, beyond its words.
fn kind_of_texture(name: &str) -> Option<Kind> {
    let path = name.to_lowercase().replace('\\', "/");
    let (folder, texture) = path.rsplit_once('/').unwrap_or(("", &path));
    let is_tool = folder.ends_with("tools") && texture != "toolsblack";
    if texture.starts_with(['*', '!']) {
        Some(LIQUID)
    } else if texture.starts_with('{') || texture.ends_with("-alpha") || texture.ends_with("_alpha")
    {
        Some(SEE_THROUGH)
    } else if texture == "origin" || (is_tool && kind_of_name(name).is_none()) {
        Some(TOOL)
    } else {
        None
    }
}

pub(super) fn kind_of_doubt(doubt: Doubt) -> Kind {
    match doubt {
        Doubt::Animated => Kind::passable("animated").guessed(),
        Doubt::Deformed => Kind::passable("skinned or morphed").guessed(),
        Doubt::Simulated => Kind::passable("physics bodies"),
        Doubt::Hidden => Kind::passable("hidden"),
    }
}

pub(super) fn is_door(name: &str) -> bool {
    let words = words(name);
    // In a modular kit, "wall_door" is a wall with a doorway.
    let is_surround = |[first, second]: &[String; 2]| {
        (is_one_of(first, DOORS) && is_one_of(second, DOOR_SURROUNDS))
            || (first == "wall" && is_one_of(second, DOORS))
    };
    has_any(&words, DOORS) && !words.array_windows().any(is_surround)
}

/// Whether a name is a plural such as "Doors", which a group of doors has.
pub(super) fn is_door_group(name: &str) -> bool {
    is_door(name) && !words(name).iter().any(|word| DOORS.contains(&word.as_str()))
}

pub(super) fn has_any(words: &[String], vocabulary: &[&str]) -> bool {
    words.iter().any(|word| is_one_of(word, vocabulary))
}
