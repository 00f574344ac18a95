//! The flags that set the interest: which subscribers hold which publishers.

use std::fmt::Display;
use std::str::FromStr;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use purview_atlas::Atlas;
use purview_space::{Interest, MatcherKind, PolicyKind};
use serde::{Deserialize, Deserializer, de};

use crate::parse::{not_negative, positive};
use crate::report::note;
use crate::warnings::warn;

// The `interest` section of a config file has the same fields.
#[derive(Debug, Clone, Copy, Default, Args, Deserialize)]
#[serde(rename = "Interest", default, deny_unknown_fields)]
#[command(next_help_heading = "Interest", allow_negative_numbers = true)]
pub(crate) struct InterestArgs {
    /// How far a subscriber sees [default: the atlas's radius]
    #[arg(long, value_name = "R", value_parser = positive)]
    #[serde(deserialize_with = "above_zero")]
    pub(crate) radius: Option<f64>,
    /// Ticks per second [default: 10]
    #[arg(long, value_name = "HZ", value_parser = positive)]
    #[serde(deserialize_with = "above_zero")]
    tick_rate: Option<f64>,
    /// The top speed of an entity, in units per second [default: a quarter of the radius]
    #[arg(long, value_name = "V", value_parser = not_negative)]
    #[serde(deserialize_with = "zero_or_more")]
    max_speed: Option<f64>,
    /// The policy that decides what is held [default: combined]
    #[arg(long, value_name = "P", ignore_case = true, value_parser = policy_parser())]
    #[serde(deserialize_with = "by_name")]
    policy: Option<PolicyKind>,
    /// Hold what is within this walking distance, even out of sight [default: an eighth of the radius]
    #[arg(long, value_name = "D", value_parser = not_negative)]
    #[serde(deserialize_with = "zero_or_more")]
    reach: Option<f64>,
    /// Hold what could come into sight within this many seconds [default: 0.1]
    #[arg(long, value_name = "S", value_parser = not_negative)]
    #[serde(deserialize_with = "zero_or_more")]
    look_ahead: Option<f64>,
    /// Hold a publisher this many seconds longer [default: 0.5 for combined, otherwise 0]
    #[arg(long, value_name = "S", value_parser = not_negative)]
    #[serde(deserialize_with = "zero_or_more")]
    linger: Option<f64>,
    /// Entities never pass through walls, so neither do their bodies or their look-ahead
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[serde(deserialize_with = "given")]
    solid_walls: Option<bool>,
    /// Tell nothing more of a publisher while it only lingers
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[serde(deserialize_with = "given")]
    quiet_linger: Option<bool>,
    /// The algorithm that finds nearby pairs. It changes the speed, never the result [default: sweep]
    #[arg(long, value_name = "M", ignore_case = true, value_parser = matcher_parser())]
    #[serde(deserialize_with = "by_name")]
    matcher: Option<MatcherKind>,
    /// On a level, the height of an eye above the feet [default: 8/9 of the body's height]
    #[arg(long, value_name = "H", value_parser = not_negative)]
    #[serde(deserialize_with = "zero_or_more")]
    eye_height: Option<f64>,
    /// On a level, the height of a body [default: the atlas's, or 1.8]
    #[arg(long, value_name = "H", value_parser = positive)]
    #[serde(deserialize_with = "above_zero")]
    pub(crate) body_height: Option<f64>,
    /// The radius of a body [default: 2/9 of its height on a level, otherwise 0]
    #[arg(long, value_name = "R", value_parser = not_negative)]
    #[serde(deserialize_with = "zero_or_more")]
    body_radius: Option<f64>,
    /// On a level, the top speed of rising or falling, for look-ahead [default: the top speed]
    #[arg(long, value_name = "V", value_parser = not_negative)]
    #[serde(deserialize_with = "zero_or_more")]
    max_vertical_speed: Option<f64>,
}

impl InterestArgs {
    pub(crate) fn with_body_height(body_height: Option<f64>) -> Self {
        Self { body_height, ..Self::default() }
    }

    /// Takes whatever is unset from `fallback`.
    pub(crate) fn or(self, fallback: Self) -> Self {
        Self {
            radius: self.radius.or(fallback.radius),
            tick_rate: self.tick_rate.or(fallback.tick_rate),
            max_speed: self.max_speed.or(fallback.max_speed),
            policy: self.policy.or(fallback.policy),
            reach: self.reach.or(fallback.reach),
            look_ahead: self.look_ahead.or(fallback.look_ahead),
            linger: self.linger.or(fallback.linger),
            solid_walls: self.solid_walls.or(fallback.solid_walls),
            quiet_linger: self.quiet_linger.or(fallback.quiet_linger),
            matcher: self.matcher.or(fallback.matcher),
            eye_height: self.eye_height.or(fallback.eye_height),
            body_height: self.body_height.or(fallback.body_height),
            body_radius: self.body_radius.or(fallback.body_radius),
            max_vertical_speed: self.max_vertical_speed.or(fallback.max_vertical_speed),
        }
    }

    pub(crate) fn with_solid_walls() -> Self {
        Self { solid_walls: Some(true), ..Self::default() }
    }

    pub(crate) fn with_radius(self, radius: f64) -> Self {
        Self { radius: Some(radius), ..self }
    }

    pub(crate) fn or_max_speed(self, max_speed: f64) -> Self {
        Self { max_speed: self.max_speed.or(Some(max_speed)), ..self }
    }

    pub(crate) fn tick_rate(&self) -> f64 {
        self.tick_rate.unwrap_or(10.0)
    }

    /// Fills in the defaults for this atlas and policy.
    pub(crate) fn for_policy(&self, atlas: &Atlas, policy: PolicyKind) -> Interest {
        self.with_defaults(atlas.radius(), policy)
    }

    /// Fills in the defaults for a space that may have no map.
    pub(crate) fn for_world(&self, atlas: Option<&Atlas>) -> anyhow::Result<Interest> {
        let radius = self.radius.or(atlas.map(Atlas::radius));
        let radius = radius.ok_or_else(|| anyhow::anyhow!("a world with no map needs --radius"))?;
        Ok(self.with_defaults(radius, self.policy.unwrap_or_default()))
    }

    fn with_defaults(&self, radius: f64, policy: PolicyKind) -> Interest {
        let defaults = Interest::radius(self.radius.unwrap_or(radius));
        let linger = if policy == PolicyKind::Combined { defaults.linger } else { 0.0 };
        let mut interest = defaults
            .policy(policy)
            .max_speed(self.max_speed.unwrap_or(defaults.max_speed))
            .reach(self.reach.unwrap_or(defaults.reach))
            .look_ahead(self.look_ahead.unwrap_or(defaults.look_ahead))
            .linger(self.linger.unwrap_or(linger))
            .solid_walls(self.solid_walls.unwrap_or(false))
            .quiet_linger(self.quiet_linger.unwrap_or(false))
            .matcher(self.matcher.unwrap_or_default());
        interest.eye_height = self.eye_height;
        interest.body_height = self.body_height;
        interest.body_radius = self.body_radius;
        interest.max_vertical_speed = self.max_vertical_speed;
        interest
    }

    /// The flags that would give this interest.
    pub(crate) fn describe(&self, interest: &Interest) -> String {
        let Interest { radius, max_speed, policy, reach, look_ahead, linger, matcher, .. } =
            interest;
        let mut flags = format!(
            "--radius {radius} --tick-rate {} --max-speed {max_speed} --policy {policy} \
             --reach {reach} --look-ahead {look_ahead} --linger {linger}",
            self.tick_rate()
        );
        if interest.solid_walls {
            flags += " --solid-walls";
        }
        if interest.quiet_linger {
            flags += " --quiet-linger";
        }
        if *matcher != MatcherKind::default() {
            flags += &format!(" --matcher {matcher}");
        }
        let body = [
            ("--eye-height", interest.eye_height),
            ("--body-height", interest.body_height),
            ("--body-radius", interest.body_radius),
            ("--max-vertical-speed", interest.max_vertical_speed),
        ];
        for (flag, value) in body {
            if let Some(value) = value {
                flags += &format!(" {flag} {value}");
            }
        }
        flags
    }

    /// Fills in the defaults, and prints the result.
    pub(crate) fn resolve(&self, atlas: &Atlas) -> Interest {
        let interest = self.for_policy(atlas, self.policy.unwrap_or_default());
        let radius = interest.radius;
        note(format_args!("interest: {}", self.describe(&interest)));
        let heights = [self.eye_height, self.body_height, self.max_vertical_speed];
        if !atlas.is_level() && heights.iter().any(Option::is_some) {
            warn(
                "--eye-height, --body-height and --max-vertical-speed do nothing on a flat map"
                    .into(),
            );
        }
        if !atlas.is_level() && radius > atlas.radius() {
            note(format_args!(
                "note: the atlas is baked to radius {}; one baked to {radius} would be faster",
                atlas.radius()
            ));
        }
        interest
    }
}

fn given<'a, D: Deserializer<'a>>(input: D) -> Result<Option<bool>, D::Error> {
    bool::deserialize(input).map(Some)
}

fn above_zero<'a, D: Deserializer<'a>>(input: D) -> Result<Option<f64>, D::Error> {
    positive(&f64::deserialize(input)?.to_string()).map(Some).map_err(de::Error::custom)
}

fn zero_or_more<'a, D: Deserializer<'a>>(input: D) -> Result<Option<f64>, D::Error> {
    not_negative(&f64::deserialize(input)?.to_string()).map(Some).map_err(de::Error::custom)
}

fn by_name<'a, D: Deserializer<'a>, T: FromStr<Err: Display>>(
    input: D,
) -> Result<Option<T>, D::Error> {
    String::deserialize(input)?.parse().map(Some).map_err(de::Error::custom)
}

fn policy_parser() -> impl TypedValueParser<Value = PolicyKind> {
    PossibleValuesParser::new(PolicyKind::ALL.iter().map(|kind| kind.name()))
        .try_map(|name| name.parse())
}

fn matcher_parser() -> impl TypedValueParser<Value = MatcherKind> {
    PossibleValuesParser::new(MatcherKind::ALL.iter().map(|kind| kind.name()))
        .try_map(|name| name.parse())
}
