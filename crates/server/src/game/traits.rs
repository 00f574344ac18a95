//! Between the protocol's settings and the realm's.

use purview_protocol::{PlayerSettings, Relevance as WireRelevance, Traits as WireTraits};
use purview_space::realm::{Player, Relevance, Traits};

pub(crate) fn traits_from_wire(wire: &WireTraits) -> Traits {
    let mut traits = Traits::default();
    traits.relevance = match wire.relevance {
        WireRelevance::Always => Relevance::Always,
        WireRelevance::OwnerOnly => Relevance::OwnerOnly,
        _ => Relevance::Seen,
    };
    (traits.class, traits.spaces, traits.watches) = (wire.class, wire.spaces.clone(), wire.watches);
    (traits.owner, traits.team, traits.parent) = (wire.owner, wire.team, wire.parent);
    (traits.radius, traits.max_speed, traits.body) = (wire.radius, wire.max_speed, wire.body);
    traits
}

pub(crate) fn traits_to_wire(traits: &Traits) -> WireTraits {
    let relevance = match traits.relevance {
        Relevance::Always => WireRelevance::Always,
        Relevance::OwnerOnly => WireRelevance::OwnerOnly,
        _ => WireRelevance::Seen,
    };
    let Traits { class, owner, team, parent, watches, radius, max_speed, body, .. } = *traits;
    let spaces = traits.spaces.clone();
    WireTraits { class, spaces, relevance, owner, team, parent, watches, radius, max_speed, body }
}

pub(crate) fn player_from_wire(wire: &PlayerSettings) -> Player {
    let mut player = Player::default();
    (player.eyes, player.classes) = (wire.eyes.clone(), wire.classes.clone());
    (player.team, player.team_vision) = (wire.team, wire.team_vision);
    player
}
