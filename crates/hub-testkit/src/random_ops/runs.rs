//! The kinds of op on one entity, and the runs of them in which order matters.

/// A kind of op on one entity.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    Move,
    Attribute,
    Emit,
    Teleport,
    Despawn,
    Force,
    Settings,
    Parent,
    Class,
    Turn,
    /// A teleport to a position that suits a relative child.
    Offset,
    Relative(bool),
    Visibility,
    Groups,
}

/// Runs of ops on one entity in which the order matters. Where the entity does not exist, a spawn
/// takes the place of an op.
pub(super) const RUNS: [&[Kind]; 18] = {
    use Kind::*;
    [
        &[Despawn, Move, Emit, Despawn],
        &[Move, Attribute, Despawn],
        &[Move, Emit, Teleport, Attribute, Emit],
        &[Emit, Parent, Emit],
        &[Attribute, Emit, Class, Attribute, Emit],
        &[Attribute, Teleport],
        &[Move, Emit, Settings],
        &[Emit, Force, Emit],
        &[Teleport, Emit, Teleport, Emit, Despawn, Move, Emit],
        &[Class, Emit, Class, Parent, Emit, Despawn],
        &[Parent, Offset, Relative(true)],
        &[Turn, Parent, Offset, Relative(true), Move, Emit],
        &[Turn, Emit, Relative(false), Teleport, Turn, Settings],
        &[Turn, Move, Despawn],
        &[Turn, Teleport, Turn],
        &[Attribute, Emit, Visibility, Move, Emit],
        &[Visibility, Emit, Visibility, Attribute, Despawn],
        &[Attribute, Groups, Attribute, Teleport],
    ]
};
