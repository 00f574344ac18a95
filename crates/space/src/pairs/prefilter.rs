//! The glance that every link gets at every tick, sixteen at a time.

use std::array::from_fn;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f32x8, f32x16, i16x16, mask16x16, u16x16, u32x16};

use super::candidates::PADDING;
use super::sketch::{Sketch, Sketches};
use super::table::{Block, LANES, Mask, Table};
use crate::policy::Outlook;

/// The share of a length by which `f32` and the matcher's padding could mislead, and then some.
const SLOP: f32 = 8.0 * PADDING;

/// What is known of a link without judging it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Glance {
    pub(super) is_owed: Option<bool>,
    /// Their regions are surely apart, so the matcher will tell when they meet again.
    pub(super) are_apart: bool,
    pub(super) is_jolted: bool,
}

/// The same for a block.
struct Glances {
    owed: Mask,
    ruled_out: Mask,
    apart: Mask,
    jolted: Mask,
}

/// One subscriber, looking.
pub(super) struct Watcher<'a> {
    pub(super) own: Sketch,
    pub(super) outlook: &'a Outlook,
    pub(super) sketches: &'a Sketches,
    /// How many ticks before the present are within the linger.
    pub(super) window: u16,
}

impl Watcher<'_> {
    /// Ages every link, and reports the place of each that needs a review.
    #[inline(never)]
    pub(super) fn watch(&self, links: &mut Table, mut report: impl FnMut(usize, Glance)) {
        dispatch!(Level::new(), simd => {
            for (first, block) in (0..).step_by(LANES).zip(&mut links.blocks) {
                let glances @ Glances { owed, ruled_out, apart, jolted } = self.glance(simd, block);
                let mut due = self.age(simd, block, &glances);
                while due != 0 {
                    let lane = due.trailing_zeros();
                    let bit = |mask: Mask| mask >> lane & 1 == 1;
                    let is_owed = bit(owed | ruled_out).then_some(bit(owed));
                    report(first + lane as usize, Glance { is_owed, are_apart: bit(apart), is_jolted: bit(jolted) });
                    due &= due - 1;
                }
            }
        });
    }

    /// Goes by the outlook, and by whatever verdicts have not lapsed.
    #[inline(always)]
    fn glance<S: Simd>(&self, simd: S, block: &mut Block) -> Glances {
        let Self { own, outlook, .. } = self;
        let mut others = [own; LANES];
        for (other, &publisher) in others.iter_mut().zip(&block.publisher) {
            *other = self.sketches.of(publisher);
        }
        let has =
            |mask: Mask, other: &&Sketch| mask << 1 | Mask::from(outlook.tiles.has(other.tile()));
        let on_tiles = others.iter().rev().fold(0, has);
        let [x, y, z, margin, spread, _, odometer, jolt] = transpose(simd, others);

        let [x, y, z] = [x - own.at().x, y - own.at().y, z - own.at().z];
        let (distance, spread) = ((x * x + y * y + z * z).sqrt(), spread * (1.0 + SLOP));
        let blur = (own.at().abs().max_element() + outlook.range) * SLOP;
        let sure_within = margin * outlook.margin_share + (outlook.sure_within - blur);
        let near = (distance * (1.0 + SLOP)).simd_le(sure_within).to_bitmask() as Mask;
        let far = distance.simd_gt(spread + (outlook.never_beyond + blur)).to_bitmask() as Mask;
        let apart = x.abs().max(y.abs()).max(z.abs()).simd_gt(spread + (outlook.range + blur));

        let jolted = jolt.simd_gt(-f32::from(own.is_jolted())).to_bitmask() as Mask;
        let odometer: u32x16<S> = odometer.bitcast();
        let (low, high) = odometer.split();
        let readings = [u16x16::splat(simd, own.odometer().0), low.narrow(high)];
        let overrun = |end: usize| {
            (readings[end] - u16x16::from_slice(simd, &block.alarms[end])).bitcast::<i16x16<S>>()
        };
        let stands = overrun(0).max(overrun(1)).simd_lt(0).to_bitmask() as Mask & !jolted;
        block.verdicts = block.verdicts.map(|lanes| lanes & stands);

        let off_tiles = |matters: bool| if matters { !on_tiles } else { 0 };
        Glances {
            owed: (near & !off_tiles(outlook.is_sure_only_on_tiles)) | block.verdicts[1],
            ruled_out: far | off_tiles(outlook.is_only_on_tiles) | block.verdicts[0],
            apart: apart.to_bitmask() as Mask,
            jolted,
        }
    }

    /// Counts the tick, and gives the lanes that need a review.
    #[inline(always)]
    fn age<S: Simd>(&self, simd: S, block: &mut Block, glances: &Glances) -> Mask {
        let Glances { owed, ruled_out, apart, jolted } = *glances;
        let [zero, one] = [0, 1].map(|value| u16x16::splat(simd, value));
        let [age, doubt] =
            [&block.age, &block.doubt].map(|column| u16x16::from_slice(simd, column));
        let certain = owed | (ruled_out & doubt.simd_eq(zero).to_bitmask() as Mask);
        let age = mask16x16::from_bitmask(simd, owed.into()).select(zero, age.saturating_add(one));
        let doubt =
            mask16x16::from_bitmask(simd, certain.into()).select(zero, doubt.saturating_add(one));
        (block.age, block.doubt) = (age.to_array(), doubt.to_array());
        let lapsed = age.simd_gt(self.window).to_bitmask() as Mask;
        block.used & (jolted | (block.held & lapsed) | (!block.held & (!ruled_out | apart)))
    }
}

/// From sixteen sketches to a vector for each of their words.
#[inline(always)]
fn transpose<S: Simd>(simd: S, sketches: [&Sketch; LANES]) -> [f32x16<S>; 8] {
    let words = |lane: usize| f32x8::from_slice(simd, &sketches[lane].0);
    let mut rows: [f32x16<S>; 8] = from_fn(|pair| words(2 * pair).combine(words(2 * pair + 1)));
    for _ in 0..3 {
        let [a, b, c, d, e, f, g, h] = rows;
        rows = [
            a.unzip_low(b),
            c.unzip_low(d),
            e.unzip_low(f),
            g.unzip_low(h),
            a.unzip_high(b),
            c.unzip_high(d),
            e.unzip_high(f),
            g.unzip_high(h),
        ];
    }
    rows
}
