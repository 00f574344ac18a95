//! The ops that say what is sent of a class.

use purview_protocol::Op;
use purview_space::realm::{Class, RealmError};

use super::convert::{attribute_rule_from_wire, hearing_from_wire};
use super::pending::Viewers;
use super::state::Game;

impl Game {
    /// Applies an op if it is one of these, and otherwise does nothing.
    pub(super) fn apply_class_op(&mut self, op: Op) -> Result<(), RealmError> {
        let realm = &mut self.realm;
        // The second number keeps the ops of one class apart, and in an order that they can be applied in.
        let key = match op {
            Op::DefineClass { class, team_only, owner_only } => {
                realm.define_class(class, Class { team_only, owner_only });
                (class, 0)
            }
            Op::SetHearing(class, hearing) => {
                realm.set_hearing(class, hearing.map(hearing_from_wire))?;
                (class, 1)
            }
            Op::SetAttributeRules(class, ref rules) => {
                realm.set_attribute_rules(
                    class,
                    Vec::from_iter(rules.iter().map(attribute_rule_from_wire)),
                )?;
                (class, 2)
            }
            Op::SetRemembered(class, is_remembered) => {
                realm.set_remembered(class, is_remembered)?;
                (class, 3)
            }
            _ => return Ok(()),
        };
        self.note_view_changed(Viewers::All);
        self.record_rule(|| op.clone());
        self.class_ops.insert(key, op);
        Ok(())
    }

    /// Leaves each class with nothing but its definition.
    pub(super) fn reset_classes(&mut self) -> Result<(), RealmError> {
        let resets = self.class_ops.values().filter_map(|op| match *op {
            Op::SetHearing(class, Some(_)) => Some(Op::SetHearing(class, None)),
            Op::SetAttributeRules(class, ref rules) if !rules.is_empty() => {
                Some(Op::SetAttributeRules(class, Vec::new()))
            }
            Op::SetRemembered(class, true) => Some(Op::SetRemembered(class, false)),
            _ => None,
        });
        Vec::from_iter(resets).into_iter().try_for_each(|op| self.apply_class_op(op))
    }
}
