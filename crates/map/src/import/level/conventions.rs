//! What a surface is, going by the names that designers and engines use.

use super::scene::{Material, Opacity, RuntimeState};
use super::words::{has_any, words};
use crate::Stops;
use crate::import::names::is_one_of;

/// A kind of surface other than the ordinary one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Kind {
    pub(super) label: &'static str,
    pub(super) stops: Option<Stops>,
    /// Whether it rests on an everyday word, which may mean something else.
    pub(super) is_guess: bool,
}

impl Kind {
    const fn stops_walking(label: &'static str) -> Self {
        Self { label, stops: Some(Stops::Walking), is_guess: false }
    }

    const fn stops_nothing(label: &'static str) -> Self {
        Self { label, stops: None, is_guess: false }
    }

    const fn guessed(self) -> Self {
        Self { is_guess: true, ..self }
    }

    /// Of several findings about one surface, the lowest in rank wins: the one that stops less, or
    /// else the one that is no guess. A collider ranks late, since it may yet stop sight.
    pub(super) fn rank(self) -> impl Ord {
        (
            self.stops.is_some_and(Stops::sight),
            self == COLLIDER,
            self.stops.is_some(),
            self.is_guess,
        )
    }
}

pub(super) const COLLIDER: Kind = Kind::stops_walking("named as invisible colliders").guessed();
pub(super) const FOLIAGE: Kind = Kind::stops_nothing("named as foliage").guessed();
const LIQUID: Kind = Kind::stops_nothing("named as liquids").guessed();
pub(super) const MOVING: Kind = Kind::stops_nothing("named as things that move or break").guessed();
const SEE_THROUGH: Kind = Kind::stops_walking("see-through materials");
const SKY: Kind = Kind::stops_nothing("named as sky").guessed();
const TOOL: Kind = Kind::stops_nothing("editors' tools");

/// A mesh that is the whole level, and whose name would otherwise have led to a guess.
pub(super) const WHOLE_LEVEL: Kind = Kind {
    label: "the whole level, so nothing is guessed from its name",
    stops: Some(Stops::Both),
    is_guess: true,
};

/// Each kind and its words. The first that matches wins.
const VOCABULARY: &[(Kind, &str)] = &[
    (Kind::stops_nothing("not drawn in the game"), "noimp navmesh occonly editoronly"),
    (Kind::stops_nothing("triggers"), "trigger aaatrigger"),
    (
        TOOL,
        "areaportal clusterportal blocklight blocklos blockbullet blocksound donotenter lightgrid \
         nodrop nodrawnonsolid invisibleladder visblocker npcclip botclip monsterclip grenadeclip \
         weapclip weaponclip controlclip",
    ),
    (Kind::stops_walking("collision-only shapes"), "colonly convcolonly ucx ubx usp ucp"),
    (
        Kind::stops_walking("clip brushes and undrawn faces"),
        "clip playerclip fullclip nodraw caulk",
    ),
    (Kind::stops_walking("named as invisible").guessed(), "invisible blockingvolume"),
    (Kind::stops_nothing("named as volumes").guessed(), "volume occluder killzone hint skip"),
    (SKY, "sky skies skybox skydome skysphere cloud"),
    (LIQUID, "water waterfall ocean lava slime liquid"),
    (FOLIAGE, "foliage leaves leaf bush shrub hedge ivy fern vine vegetation"),
    (Kind::stops_nothing("named as effects").guessed(), "decal fog smoke particle godray fx vfx"),
    (
        Kind::stops_walking("named as glass or fences").guessed(),
        "glass window windowpane skylight fence chainlink grate grating railing transparent \
         translucent",
    ),
    (MOVING, "breakable destructible dynamic movable moveable moving rigidbody propphysics"),
];

/// Words that name a building when one of [`STRUCTURES`] comes straight after, as in "water tower".
const ELEMENTS: &[&str] = &["sky", "cloud", "water", "ocean", "lava", "slime", "liquid"];
const STRUCTURES: &[&str] = &["tower", "tank", "pipe", "mill", "bridge", "scraper"];

/// Words that Source joins to the next one in a texture's name, as in `metalfence001a`.
const JOINED_PREFIXES: &str = "tools metal wood wooden glass stained window fence chainlink wire \
    iron steel brick concrete stone plaster plastic tile";

/// Words that start as Source's tool textures do, but name something that is drawn.
const DRAWN_TOOLS: &[&str] =
    &["toolsblack", "toolswhite", "toolshed", "toolshelf", "toolshop", "toolset", "toolstore"];

/// Words that mean foliage only on a see-through material. Opaque grass is the ground.
const PLANTS: &[&str] = &["grass", "tree", "plant", "branch", "flower", "palm"];

pub(super) const DOORS: &[&str] = &["door", "gate", "hatch", "trapdoor"];

/// What a node, mesh or material of this name is, unless it is an ordinary surface.
pub(super) fn kind_of_name(name: &str) -> Option<Kind> {
    let words = words(name);
    if has_any(&words, &["lod"]) && is_lower_lod(name) {
        return Some(Kind::stops_nothing("lower levels of detail"));
    }
    let terms = terms(&words);
    let matches = |list: &str| has_any(&terms, &list.split(' ').collect::<Vec<_>>());
    let is_tool = |word: &String| {
        word.strip_prefix("tools").is_some_and(|rest| !rest.is_empty())
            && !is_one_of(word, DRAWN_TOOLS)
    };
    if let Some((kind, _)) = VOCABULARY.iter().find(|(_, list)| matches(list)) {
        Some(*kind)
    } else if words.iter().any(is_tool) {
        Some(TOOL.guessed())
    } else if let [_, .., last] = words.as_slice()
        && ["rigid", "vehicle", "wheel"].contains(&last.as_str())
    {
        // Godot makes a physics body of a node with one of these suffixes.
        Some(MOVING)
    } else {
        matches("collider collision").then_some(COLLIDER)
    }
}

/// What to look up in the vocabulary. Engines differ in which words they join, so this has the
/// words, each pair of neighbours, and the halves of joined words.
fn terms(words: &[String]) -> Vec<String> {
    let mut terms: Vec<String> = words.windows(2).map(<[String]>::concat).collect();
    let has_door = has_any(words, DOORS);
    for (index, word) in words.iter().enumerate() {
        let is_building = is_one_of(word, ELEMENTS)
            && words.get(index + 1).is_some_and(|next| is_one_of(next, STRUCTURES));
        let is_door_leaf = has_door && word == "leaf";
        if !is_building && !is_door_leaf {
            terms.push(word.clone());
        }
    }
    let mut halves = Vec::new();
    for term in &terms {
        for prefix in JOINED_PREFIXES.split(' ') {
            if let Some(rest) = term.strip_prefix(prefix) {
                halves.extend([prefix.to_owned(), rest.to_owned()]);
            }
        }
    }
    terms.extend(halves);
    terms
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
        Opacity::Ambiguous => {
            Some(Kind::stops_walking("materials that may be see-through").guessed())
        }
        Opacity::Undefined => {
            Some(Kind::stops_walking("materials that the library lacks").guessed())
        }
    };
    let is_plant = matches!(opacity, Opacity::SeeThrough | Opacity::Ambiguous)
        && has_any(&words(name), PLANTS);
    let findings =
        [by_opacity, kind_of_name(name), kind_of_texture(name), is_plant.then_some(FOLIAGE)];
    findings.into_iter().flatten().min_by_key(|kind| kind.rank())
}

/// Goes by the marks that engines put in the name of a texture or material, beyond its words.
fn kind_of_texture(name: &str) -> Option<Kind> {
    let path = name.to_lowercase().replace('\\', "/");
    let (folder, texture) = path.rsplit_once('/').unwrap_or(("", &path));
    let is_tool = folder.ends_with("tools") && !has_any(&words(texture), DRAWN_TOOLS);
    if texture.starts_with(['*', '!']) {
        Some(LIQUID)
    } else if texture.starts_with('{') || texture.ends_with("-alpha") || texture.ends_with("_alpha")
    {
        Some(SEE_THROUGH)
    } else if texture == "origin"
        || (is_tool && kind_of_name(name).is_none_or(|it| it == TOOL.guessed()))
    {
        Some(TOOL)
    } else {
        None
    }
}

pub(super) fn kind_of_state(state: RuntimeState) -> Kind {
    match state {
        RuntimeState::Animated => Kind::stops_nothing("animated").guessed(),
        RuntimeState::Deformed => Kind::stops_nothing("skinned or morphed").guessed(),
        RuntimeState::Kinematic | RuntimeState::Simulated => Kind::stops_nothing("physics bodies"),
        RuntimeState::Hidden => Kind::stops_nothing("hidden"),
    }
}
