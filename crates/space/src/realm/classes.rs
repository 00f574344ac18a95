//! The methods of a realm that say what is sent of each class.

use super::store::ClassRecord;
use super::{AttributeRule, Class, Hearing, Realm, RealmError};

impl Realm {
    /// Says who may see each attribute of a class. Class 0 starts with all of them public.
    pub fn define_class(&mut self, number: u32, class: Class) {
        self.store.classes.entry(number).or_default();
        self.edit_class(number, |record| record.privacy = class).expect("the class exists");
    }

    /// Limits what is sent of a class to those who only hear it. With `None` they get all of it.
    ///
    /// A child is heard if its parent is, and is then held only if its own class has a limit too.
    pub fn set_hearing(&mut self, class: u32, hearing: Option<Hearing>) -> Result<(), RealmError> {
        let hearing = hearing.map(Hearing::check).transpose()?;
        self.edit_class(class, |record| record.hearing = hearing)
    }

    /// Replaces a class's rules. An attribute that any of them names goes only to the owner, and to
    /// those whom one of them admits. One that is [team-only](Class::team_only) still goes to the team, and
    /// one that is [owner-only](Class::owner_only) to nobody else.
    pub fn set_attribute_rules(
        &mut self,
        class: u32,
        rules: impl Into<Vec<AttributeRule>>,
    ) -> Result<(), RealmError> {
        let rules = rules.into();
        rules.iter().try_for_each(AttributeRule::check)?;
        self.edit_class(class, |record| record.rules = rules)
    }

    /// Says whether players [remember](Realm::memory) the entities of a class once those are out of
    /// sight. Such an entity is never held by reach alone, nor by a quiet linger. A child is not remembered.
    pub fn set_remembered(&mut self, class: u32, is_remembered: bool) -> Result<(), RealmError> {
        self.edit_class(class, |record| record.is_remembered = is_remembered)
    }

    /// Whether entities may be of this class.
    pub fn has_class(&self, number: u32) -> bool {
        number == 0 || self.store.classes.contains_key(&number)
    }

    fn edit_class(
        &mut self,
        number: u32,
        edit: impl FnOnce(&mut ClassRecord),
    ) -> Result<(), RealmError> {
        if !self.has_class(number) {
            return Err(RealmError::UnknownClass(number));
        }
        let record = self.store.classes.entry(number).or_default();
        let old = record.clone();
        edit(record);
        if *record != old {
            if record.tells_heard_from_seen() {
                self.store.spaces.track_hearing();
            }
            self.rules.class_changed(&self.store);
            self.memories.class_changed();
        }
        Ok(())
    }
}
