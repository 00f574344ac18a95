//! The flags that say who gets which entity.

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use purview_atlas::Atlas;
use purview_space::{Interest, PolicyKind};

use crate::report::note;

#[derive(Debug, Default, Args)]
#[command(next_help_heading = "Interest", allow_negative_numbers = true)]
pub(crate) struct InterestArgs {
    /// How far a subscriber sees [default: the atlas's radius]
    #[arg(long, value_name = "R", value_parser = positive)]
    pub(crate) radius: Option<f64>,
    /// Ticks a second [default: 10]
    #[arg(long, value_name = "HZ", value_parser = positive)]
    tick_rate: Option<f64>,
    /// The top speed of an entity, in units a second [default: a quarter of the radius]
    #[arg(long, value_name = "V", value_parser = not_negative)]
    max_speed: Option<f64>,
    /// How to decide [default: combined]
    #[arg(long, value_name = "P", ignore_case = true, value_parser = policies())]
    policy: Option<PolicyKind>,
    /// Hold what is this near on foot, even out of sight [default: an eighth of the radius]
    #[arg(long, value_name = "D", value_parser = not_negative)]
    reach: Option<f64>,
    /// Hold what could come into sight within this many seconds [default: 0.1]
    #[arg(long, value_name = "S", value_parser = not_negative)]
    look_ahead: Option<f64>,
    /// Keep a publisher this many seconds longer [default: 0.5 for combined, otherwise 0]
    #[arg(long, value_name = "S", value_parser = not_negative)]
    linger: Option<f64>,
}

impl InterestArgs {
    pub(crate) fn tick_rate(&self) -> f64 {
        self.tick_rate.unwrap_or(10.0)
    }

    /// Fills in the defaults for this atlas and policy.
    pub(crate) fn for_policy(&self, atlas: &Atlas, policy: PolicyKind) -> Interest {
        let usual = Interest::radius(self.radius.unwrap_or(atlas.radius()));
        let linger = if policy == PolicyKind::Combined { usual.linger } else { 0.0 };
        usual
            .policy(policy)
            .max_speed(self.max_speed.unwrap_or(usual.max_speed))
            .reach(self.reach.unwrap_or(usual.reach))
            .look_ahead(self.look_ahead.unwrap_or(usual.look_ahead))
            .linger(self.linger.unwrap_or(linger))
    }

    /// Fills in the defaults, and prints the result.
    pub(crate) fn resolve(&self, atlas: &Atlas) -> Interest {
        let interest = self.for_policy(atlas, self.policy.unwrap_or_default());
        let Interest { radius, max_speed, policy, reach, look_ahead, linger, .. } = interest;
        note(format_args!(
            "interest: --radius {radius} --tick-rate {} --max-speed {max_speed} --policy {policy} \
             --reach {reach} --look-ahead {look_ahead} --linger {linger}",
            self.tick_rate()
        ));
        if radius > atlas.radius() {
            note(format_args!(
                "note: the atlas is baked to radius {}; one baked to {radius} would be faster",
                atlas.radius()
            ));
        }
        interest
    }
}

fn policies() -> impl TypedValueParser<Value = PolicyKind> {
    PossibleValuesParser::new(PolicyKind::ALL.iter().map(|kind| kind.name()))
        .try_map(|name| name.parse())
}

pub(crate) fn not_negative(text: &str) -> Result<f64, &'static str> {
    let value = text.parse().ok().filter(|value| (0.0..=1e12).contains(value));
    value.ok_or("it should be a number from 0 to 1e12")
}

pub(crate) fn positive(text: &str) -> Result<f64, &'static str> {
    not_negative(text)
        .ok()
        .filter(|&value| value > 0.0)
        .ok_or("it should be a number above 0, and at most 1e12")
}
