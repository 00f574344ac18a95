//! Accepts `"12"` and `12.0` where a format has `12`, and `12` where it has `"12"`.
//!
//! Scripts and converters write all of these. The values are converted as they stream by, since a
//! tree of them would take many times the memory of a large grid.

use std::fmt;

use serde::de::{DeserializeSeed, Error, MapAccess, SeqAccess, Unexpected, Visitor};
use serde::{Deserializer, forward_to_deserialize_any};

/// Wraps a deserializer, and then each part of serde that the deserializer hands a value to.
pub(super) struct Lenient<T>(pub(super) T);

/// The finite number that a text spells, if any.
pub(super) fn number_in(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

macro_rules! deserialize_through {
    ($wrapper:ident: $($method:ident)*) => {$(
        fn $method<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, D::Error> {
            self.0.deserialize_any($wrapper(visitor))
        }
    )*};
}

impl<'a, D: Deserializer<'a>> Deserializer<'a> for Lenient<D> {
    type Error = D::Error;

    deserialize_through!(Lenient: deserialize_any);
    deserialize_through!(AsText: deserialize_str deserialize_string);
    deserialize_through!(AsNumber: deserialize_f32 deserialize_f64
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64);

    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.0.deserialize_option(Lenient(visitor))
    }

    fn deserialize_ignored_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.0.deserialize_ignored_any(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'a>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        // `serde_json` knows a `RawValue` by this name, and glTF's `extras` are of that type.
        self.0.deserialize_newtype_struct(name, Lenient(visitor))
    }

    fn deserialize_enum<V: Visitor<'a>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.0.deserialize_enum(name, variants, visitor)
    }

    forward_to_deserialize_any! {
        <V: Visitor<'a>>
        bool char bytes byte_buf unit unit_struct seq tuple tuple_struct map struct identifier
    }
}

macro_rules! visit_unchanged {
    ($($method:ident($kind:ty))*) => {
        fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.expecting(out)
        }

        $(fn $method<E: Error>(self, value: $kind) -> Result<V::Value, E> {
            self.0.$method(value)
        })*
    };
}

impl<'a, V: Visitor<'a>> Visitor<'a> for Lenient<V> {
    type Value = V::Value;

    visit_unchanged!(visit_bool(bool) visit_i64(i64) visit_u64(u64) visit_f64(f64) visit_str(&str));

    fn visit_unit<E: Error>(self) -> Result<V::Value, E> {
        self.0.visit_unit()
    }

    fn visit_none<E: Error>(self) -> Result<V::Value, E> {
        self.0.visit_none()
    }

    fn visit_some<D: Deserializer<'a>>(self, input: D) -> Result<V::Value, D::Error> {
        self.0.visit_some(Lenient(input))
    }

    fn visit_newtype_struct<D: Deserializer<'a>>(self, input: D) -> Result<V::Value, D::Error> {
        self.0.visit_newtype_struct(Lenient(input))
    }

    fn visit_seq<A: SeqAccess<'a>>(self, items: A) -> Result<V::Value, A::Error> {
        self.0.visit_seq(Lenient(items))
    }

    fn visit_map<A: MapAccess<'a>>(self, entries: A) -> Result<V::Value, A::Error> {
        self.0.visit_map(Lenient(entries))
    }
}

impl<'a, S: DeserializeSeed<'a>> DeserializeSeed<'a> for Lenient<S> {
    type Value = S::Value;

    fn deserialize<D: Deserializer<'a>>(self, input: D) -> Result<S::Value, D::Error> {
        self.0.deserialize(Lenient(input))
    }
}

impl<'a, A: SeqAccess<'a>> SeqAccess<'a> for Lenient<A> {
    type Error = A::Error;

    fn next_element_seed<S: DeserializeSeed<'a>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.0.next_element_seed(Lenient(seed))
    }
}

impl<'a, A: MapAccess<'a>> MapAccess<'a> for Lenient<A> {
    type Error = A::Error;

    fn next_key_seed<S: DeserializeSeed<'a>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.0.next_key_seed(seed)
    }

    fn next_value_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Result<S::Value, A::Error> {
        self.0.next_value_seed(Lenient(seed))
    }
}

/// Wraps a visitor that expects a number.
struct AsNumber<V>(V);

impl<'a, V: Visitor<'a>> Visitor<'a> for AsNumber<V> {
    type Value = V::Value;

    visit_unchanged!(visit_i64(i64) visit_u64(u64));

    fn visit_f64<E: Error>(self, number: f64) -> Result<V::Value, E> {
        let whole = number as i64;
        if whole as f64 == number { self.0.visit_i64(whole) } else { self.0.visit_f64(number) }
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<V::Value, E> {
        let not_a_number = || E::invalid_value(Unexpected::Str(text), &"a number");
        self.visit_f64(number_in(text).ok_or_else(not_a_number)?)
    }
}

/// Wraps a visitor that expects text.
struct AsText<V>(V);

impl<'a, V: Visitor<'a>> Visitor<'a> for AsText<V> {
    type Value = V::Value;

    visit_unchanged!(visit_str(&str));

    fn visit_i64<E: Error>(self, number: i64) -> Result<V::Value, E> {
        self.0.visit_string(number.to_string())
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<V::Value, E> {
        self.0.visit_string(number.to_string())
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<V::Value, E> {
        self.0.visit_string(number.to_string())
    }
}
