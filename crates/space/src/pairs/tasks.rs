//! Shares a tick's subscribers among the threads.

use rayon::prelude::*;

use super::cache::Subscriber;
use super::changes::Changes;
use super::worker::WorkerScratch;

/// A thread takes this many subscribers at a time.
const SUBSCRIBERS_PER_TASK: usize = 64;

/// Updates some subscribers. It is a trait object so that rayon is not compiled for each policy.
type Work<'a, Memo> = dyn Fn(&mut WorkerScratch, &mut [Subscriber<Memo>], &mut Changes) + Sync + 'a;

#[derive(Default)]
pub(super) struct Tasks {
    /// The changes of each task. They are joined in order, so the thread count does not matter.
    changes: Vec<Changes>,
}

impl Tasks {
    /// Runs `work` on every subscriber, and adds what it reports to `changes`.
    pub(super) fn run<Memo: Send>(
        &mut self,
        subscribers: &mut [Subscriber<Memo>],
        changes: &mut Changes,
        work: &Work<'_, Memo>,
    ) {
        if subscribers.len() <= SUBSCRIBERS_PER_TASK || rayon::current_num_threads() == 1 {
            return WorkerScratch::with(|scratch| work(scratch, subscribers, changes));
        }
        let tasks = subscribers.par_chunks_mut(SUBSCRIBERS_PER_TASK);
        self.changes.resize_with(tasks.len(), Changes::default);
        tasks.zip(&mut self.changes).for_each(|(subscribers, changes)| {
            WorkerScratch::with(|scratch| work(scratch, subscribers, changes));
        });
        for task_changes in &mut self.changes {
            changes.append(task_changes);
        }
    }
}
