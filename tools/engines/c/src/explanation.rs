//! Says why a pair is held, or what hides it.

use std::cell::RefCell;
use std::ffi::{CString, c_char};
use std::mem::MaybeUninit;

use crate::arguments::not_null;
use crate::entity_table::PurviewEntity;
use crate::space::PurviewSpace;
use crate::status::{PurviewStatus, c_string};

/// Why a subscriber holds a publisher, or does not. Its texts are valid until this thread next asks.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct PurviewExplanation {
    /// One word for programs. If held: "sight", "look_ahead", "reach", "linger" or "unproved". If
    /// not: "out_of_range", "wall", "triangle", "door", "obstacle", "breakable", "cell" or "no_pair".
    pub reason: *const c_char,
    /// The name of the mesh, door, obstacle or breakable part that is in the way, or else "".
    pub name: *const c_char,
    /// A line for people.
    pub text: *const c_char,
    /// Whether the subscriber holds the publisher.
    pub is_held: bool,
}

thread_local! {
    static TEXTS: RefCell<[CString; 3]> = RefCell::default();
}

/// Gives the rule that held a pair at the last tick, or what hid it.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_explain(
    space: PurviewSpace,
    subscriber: PurviewEntity,
    publisher: PurviewEntity,
    explanation: Option<&mut MaybeUninit<PurviewExplanation>>,
) -> PurviewStatus {
    space.call(|state| {
        let out = not_null(explanation, "explanation")?;
        let why = state.space.explain(state.living(subscriber)?, state.living(publisher)?);
        let [reason, name, text] = TEXTS.with_borrow_mut(|texts| {
            *texts = [why.reason(), why.blocker().unwrap_or(""), &why.to_string()].map(c_string);
            texts.each_ref().map(|text| text.as_ptr())
        });
        out.write(PurviewExplanation { reason, name, text, is_held: why.is_held() });
        Ok(())
    })
}
