//! Accelerated motion, against many instants of the step.

use std::collections::BTreeSet;

use purview_matcher::{Extent, Matcher, Time};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::{ALGORITHMS, seeds};

/// Where it starts, where it ends, and its acceleration.
type Flight = [[f32; 2]; 3];

/// The least that two are apart along the axis on which they are furthest apart.
fn least_gap(one: &Flight, other: &Flight) -> f32 {
    let at = |[from, to, bend]: &Flight, i: usize, t: f32| {
        from[i] + (to[i] - from[i]) * t + bend[i] * t * (t - 1.0) / 2.0
    };
    let gap = |t: f32| {
        (0..2).map(|axis| (at(one, axis, t) - at(other, axis, t)).abs()).fold(0.0, f32::max)
    };
    (0..=2000_u16).map(|part| gap(f32::from(part) / 2000.0)).fold(f32::MAX, f32::min)
}

#[test]
fn bisection_misses_nothing_and_a_finer_threshold_adds_less() {
    let mut false_alarms = [0; 2];
    for seed in seeds(4) {
        let random = &mut Pcg64Mcg::seed_from_u64(seed);
        let mut flight = |id: usize| {
            [12.0, 12.0, if id.is_multiple_of(3) { 0.0 } else { 90.0 }]
                .map(|most: f32| [(); 2].map(|()| random.random_range(-most..=most)))
        };
        let sides: [[Flight; 24]; 2] = [(); 2].map(|()| std::array::from_fn(&mut flight));
        for (threshold, false_alarms) in [0.5, 1.0 / 512.0].into_iter().zip(&mut false_alarms) {
            let found = ALGORITHMS.map(|algorithm| {
                let mut matcher =
                    Matcher::<2>::with_algorithm(Time::Continuous, algorithm).threshold(threshold);
                let mut found = BTreeSet::new();
                for tick in 0..2 {
                    for (side, flights) in sides.iter().enumerate() {
                        let regions =
                            if side == 0 { matcher.subscriptions() } else { matcher.updates() };
                        for (id, flight) in (0..).zip(flights) {
                            let extent = Extent::around(flight[tick], 0.5).unwrap();
                            if tick == 0 {
                                regions.place(id, extent)
                            } else {
                                regions.move_to(id, extent)
                            }
                            .unwrap();
                            (tick == 1 && id % 3 != 0)
                                .then(|| regions.accelerate(id, flight[2]).unwrap());
                        }
                    }
                    found.extend(
                        matcher.tick().map(|it| [it.subscription, it.update].map(|id| id as usize)),
                    );
                }
                found
            });
            assert!(found.iter().all(|pairs| *pairs == found[0]) && found[0].len() > 30);
            for pair @ [a, b] in (0..24).flat_map(|a| (0..24).map(move |b| [a, b])) {
                let least = least_gap(&sides[0][a], &sides[1][b]);
                assert!(found[0].contains(&pair) || least > 1.0, "seed {seed}: {pair:?}");
                *false_alarms += usize::from(found[0].contains(&pair) && least > 1.1);
            }
        }
    }
    assert!(false_alarms[0] > 20 && false_alarms[1] == 0, "{false_alarms:?}");
}
