//! The objects that C holds by number. No number is used twice, so a stale one is always caught.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError, RwLock};

use crate::status::{Error, PurviewStatus, Result};

/// All kinds of object count together, so that a handle of one kind is stale as any other.
static NEXT_ID: AtomicU64 = AtomicU64::new(1);

/// Each object has its own lock, so that a call to one never waits for a call to another.
pub(crate) struct Handles<T> {
    kind: &'static str,
    objects: RwLock<BTreeMap<u64, Arc<Mutex<T>>>>,
}

impl<T> Handles<T> {
    pub(crate) const fn new(kind: &'static str) -> Self {
        Self { kind, objects: RwLock::new(BTreeMap::new()) }
    }

    pub(crate) fn insert(&self, object: T) -> u64 {
        let id = NEXT_ID.fetch_add(1, Ordering::Relaxed);
        let mut objects = self.objects.write().unwrap_or_else(PoisonError::into_inner);
        objects.insert(id, Arc::new(Mutex::new(object)));
        id
    }

    /// The object is freed once the calls that are using it have returned.
    pub(crate) fn remove(&self, id: u64) -> Result {
        let object = self.objects.write().unwrap_or_else(PoisonError::into_inner).remove(&id);
        object.map(drop).ok_or_else(|| self.stale())
    }

    #[inline]
    pub(crate) fn with<R>(&self, id: u64, body: impl FnOnce(&mut T) -> Result<R>) -> Result<R> {
        let object = self.objects.read().unwrap_or_else(PoisonError::into_inner).get(&id).cloned();
        let object = object.ok_or_else(|| self.stale())?;
        let mut object = object.lock().map_err(|_| {
            PurviewStatus::Internal.because(format_args!("an earlier bug spoilt the {}", self.kind))
        })?;
        body(&mut object)
    }

    fn stale(&self) -> Error {
        let cause = format_args!("the {} has been destroyed, or was never created", self.kind);
        PurviewStatus::StaleHandle.because(cause)
    }
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;

    use super::*;
    use crate::status::{guard, purview_last_error};

    #[test]
    fn a_panic_becomes_a_status_and_spoils_only_its_own_handle() {
        let handles = Handles::new("number");
        let [spoilt, other] = [1, 2].map(|number| handles.insert(number));
        let status = guard(|| handles.with(spoilt, |number| panic!("{number} is wrong")));
        assert_eq!(status, PurviewStatus::Internal);
        // SAFETY: No call has failed since.
        let message = unsafe { CStr::from_ptr(purview_last_error()) };
        assert_eq!(message, c"a bug in Purview: 1 is wrong");

        assert_eq!(guard(|| handles.with(spoilt, |_| Ok(()))), PurviewStatus::Internal);
        assert_eq!(guard(|| handles.with(other, |_| Ok(()))), PurviewStatus::Ok);
        assert_eq!(guard(|| handles.remove(spoilt)), PurviewStatus::Ok);
    }
}
