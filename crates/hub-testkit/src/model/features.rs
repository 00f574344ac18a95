//! Shows that a game uses a feature, by taking the feature away and seeing whose view changes.

use super::{Model, Sight};
use crate::tally::Tally;

type Removal = fn(&mut Model);

const FEATURES: [(&str, Removal); 6] = [
    ("views that stealth changed", |model| {
        model.entities.values_mut().for_each(|it| it.visibility.stealth = 0);
    }),
    ("views that detection changed", |model| {
        model.entities.values_mut().for_each(|it| it.visibility.detection = 0);
    }),
    ("views that a range changed", |model| {
        model.entities.values_mut().for_each(|it| it.visibility.range = None);
    }),
    ("views that a group changed", |model| model.player_groups.clear()),
    ("views that a distance changed", |model| {
        model.classes.values_mut().flat_map(|it| &mut it.rules).for_each(|it| it.within = None);
    }),
    ("views that spectating changed", |model| model.spectators.clear()),
];

impl Model {
    /// Counts, for each feature, the connected players whose views would differ without it.
    pub(crate) fn count_features(&self, tally: &mut Tally) {
        let views =
            Vec::from_iter(self.connected.keys().map(|&id| (id, self.view(id, Sight::AtTick))));
        for (name, remove) in FEATURES {
            let mut without = self.clone();
            remove(&mut without);
            let changed =
                views.iter().filter(|(id, view)| without.view(*id, Sight::AtTick) != *view);
            tally.add(name, changed.count());
        }
    }
}
