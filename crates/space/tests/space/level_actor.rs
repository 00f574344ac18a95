//! The tests' own record of an entity on a level, and the places that the promise says it covers.
//! Positions are upright: they have the height last, whichever axis is up in the level.

use glam::DVec3;
use purview_map::{Level, Stops, Up};
use purview_space::{Entity, Interest, Space, Stance};
use purview_testkit::{LevelOracle, Random, RandomLevel, random_direction, random_length};
use rand::RngExt;

/// An empty space on a random level. The interest's lengths are in metres.
pub(crate) fn space_on(level: &RandomLevel, interest: Interest) -> Space {
    let metre = level.metre;
    let options = purview_bake::Options::default().body_height(1.8 * metre);
    let mut scaled = interest.max_speed(interest.max_speed * metre).reach(interest.reach * metre);
    scaled.radius *= metre;
    scaled.max_vertical_speed = interest.max_vertical_speed.map(|speed| speed * metre);
    Space::new(purview_bake::bake_level(&level.level, &options).unwrap(), scaled).unwrap()
}

/// An oracle for which a line is clear if nothing on it stops walking.
pub(crate) fn walls_oracle(level: &Level) -> LevelOracle {
    let mut walls = level.clone();
    for part in &mut walls.parts {
        part.stops = if part.stops.walking() { Stops::Both } else { Stops::Walking };
    }
    LevelOracle::new(&walls)
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Actor {
    /// `None` after a spawn or a teleport.
    pub(crate) from: Option<DVec3>,
    pub(crate) at: DVec3,
    pub(crate) eye_height: f64,
    pub(crate) eye_radius: f64,
    pub(crate) body_height: f64,
    pub(crate) body_radius: f64,
    pub(crate) max_speed: f64,
    pub(crate) range: Option<f64>,
}

impl Actor {
    /// An entity of any size from a rat's to a giant's, which has just spawned.
    pub(crate) fn random(at: DVec3, metre: f64, interest: &Interest, random: &mut Random) -> Self {
        let body_height = metre * random_length(0.3, 3.0, random);
        Self {
            from: None,
            at,
            eye_height: body_height * random.random_range(0.5..1.1),
            eye_radius: metre * [0.0, 0.0, 0.1, 0.5][random.random_range(0..4)],
            body_height,
            body_radius: metre * random_length(0.05, 0.8, random),
            max_speed: interest.max_speed * [0.0, 0.25, 1.0, 1.0, 2.0][random.random_range(0..5)],
            range: None,
        }
    }

    pub(crate) fn stance(&self) -> Stance {
        let stance = Stance::default().eye_height(self.eye_height).body_height(self.body_height);
        stance.eye_radius(self.eye_radius)
    }

    pub(crate) fn entity(&self, up: Up) -> Entity {
        let entity = Entity::player(up.upright(self.at.into()));
        let entity = self.range.map_or(entity, |range| entity.range(range));
        entity.stance(self.stance()).body(self.body_radius).max_speed(self.max_speed)
    }

    /// From the feet to the place furthest in a direction that the eye can be.
    pub(crate) fn eye_toward(&self, direction: DVec3) -> DVec3 {
        DVec3::Z * self.eye_height + direction * self.eye_radius
    }

    /// From the feet to the point of the body that is furthest in a direction.
    pub(crate) fn body_toward(&self, direction: DVec3) -> DVec3 {
        let across = direction.truncate().normalize_or_zero() * self.body_radius;
        across.extend(if direction.z > 0.0 { self.body_height } else { 0.0 })
    }

    /// The furthest move in a direction that the look-ahead has time for.
    pub(crate) fn move_toward(&self, direction: DVec3, interest: &Interest) -> DVec3 {
        let vertical_speed = match interest.max_vertical_speed {
            None => return direction * self.max_speed * interest.look_ahead,
            Some(_) if self.max_speed == 0.0 => 0.0,
            Some(speed) if self.max_speed <= interest.max_speed => speed,
            Some(speed) => speed.max(self.max_speed),
        };
        let across = direction.truncate().normalize_or_zero() * self.max_speed;
        across.extend(vertical_speed.copysign(direction.z)) * interest.look_ahead
    }

    /// From the feet to the eye, and to the middle of the body.
    pub(crate) fn anchors(&self) -> [DVec3; 2] {
        [self.eye_height, self.body_height / 2.0].map(|height| DVec3::Z * height)
    }

    /// The line from its eye to the middle of another's body.
    pub(crate) fn line_to(&self, other: &Self) -> [DVec3; 2] {
        [self.at + self.anchors()[0], other.at + other.anchors()[1]]
    }
}

/// Looks for a clear line between two entities, among many random ones. A line that it finds is
/// exactly clear, but it may overlook a narrow view.
pub(crate) struct LineSearch<'a> {
    pub(crate) oracle: &'a LevelOracle,
    pub(crate) interest: Interest,
    pub(crate) random: &'a mut Random,
}

impl LineSearch<'_> {
    const TRIES: usize = 200;

    /// Whether `a` saw `b` at some instant of the step.
    pub(crate) fn saw(&mut self, a: &Actor, b: &Actor) -> bool {
        let (a_from, b_from) = a.from.zip(b.from).unwrap_or((a.at, b.at));
        self.any_line(a, b, |random, _| {
            let time = random.random_range(-0.25..1.25_f64).clamp(0.0, 1.0);
            [a_from.lerp(a.at, time), b_from.lerp(b.at, time)]
        })
    }

    /// Whether `a` could see `b` within the look-ahead.
    pub(crate) fn could_see_soon(&mut self, a: &Actor, b: &Actor) -> bool {
        let interest = self.interest;
        interest.look_ahead > 0.0
            && self.any_line(a, b, |_, [one, other]| {
                [a.at + a.move_toward(one, &interest), b.at + b.move_toward(other, &interest)]
            })
    }

    /// `feet` says where the two stand, given a direction for each to lean in.
    fn any_line(
        &mut self,
        a: &Actor,
        b: &Actor,
        feet: impl Fn(&mut Random, [DVec3; 2]) -> [DVec3; 2],
    ) -> bool {
        let random = &mut *self.random;
        (0..Self::TRIES).any(|_| {
            let one = random_direction(random);
            // Two that lean the same way see furthest round an edge.
            let other = if random.random() { one } else { random_direction(random) };
            let [a_at, b_at] = feet(random, [one, other]);
            let mut on_body = b.body_toward(other);
            if random.random() {
                on_body = on_body.lerp(b.body_toward(random_direction(random)), random.random());
            }
            a_at.distance(b_at) < b.range.unwrap_or(self.interest.radius)
                && self.oracle.is_clear([a_at + a.eye_toward(one), b_at + on_body])
        })
    }
}
