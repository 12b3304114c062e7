//! A template as a field of a config file. It lies here because writing one may need
//! [`to_braces`](super::to_braces).

use core::fmt;

use platen_syntax::Dialect;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use crate::{Template, printf};

/// From a string of the brace dialect. A fault in its grammar is an error of the file.
impl<'de> Deserialize<'de> for Template {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Visitor)
    }
}

struct Visitor;

impl de::Visitor<'_> for Visitor {
    type Value = Template;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a format string")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Template, E> {
        Template::parse(text).map_err(|error| E::custom(format_args!("{error:#}")))
    }
}

/// As a string of the brace dialect, so that it reads back: one of printf goes through
/// [`to_braces`](printf::to_braces), and fails where that does. One in std's syntax fails.
impl Serialize for Template {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.dialect {
            Dialect::Brace => serializer.serialize_str(self.as_str()),
            Dialect::Printf => serializer
                .serialize_str(&printf::to_braces(self.as_str()).map_err(ser::Error::custom)?),
            Dialect::Std => {
                Err(ser::Error::custom("a template in std's syntax would not read back"))
            }
        }
    }
}
