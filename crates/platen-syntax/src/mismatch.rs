//! Why a type does not take a spec.

use crate::Fault;

/// Why a type does not take a spec, as the end of a sentence about an argument:
/// `is a string, which has no format "d"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mismatch<'a> {
    fault: Fault,
    /// Whether the type at fault is that of a part of the argument.
    inner: bool,
    noun: &'static str,
    lack: &'static str,
    culprit: &'a str,
    reason: &'static str,
}

impl<'a> Mismatch<'a> {
    /// `noun`, which `lack` `culprit`. An empty culprit is left out, and any other is quoted.
    #[cold]
    pub const fn new(noun: &'static str, lack: &'static str, culprit: &'a str) -> Self {
        Self { fault: Fault::Mismatch, inner: false, noun, lack, culprit, reason: "" }
    }

    /// `noun` has no format `rest`.
    pub const fn no_format(noun: &'static str, rest: &'a str) -> Self {
        Self::new(noun, "has no format", rest)
    }

    /// Adds a reason, after a colon.
    #[must_use]
    pub const fn because(self, reason: &'static str) -> Self {
        Self { reason, ..self }
    }

    /// Names a more exact fault as the reason.
    #[must_use]
    pub const fn through(self, fault: Fault) -> Self {
        Self { fault, ..self.because(fault.cause()) }
    }

    /// `Fault::Mismatch`, or a more exact one.
    pub const fn fault(&self) -> Fault {
        self.fault
    }

    /// The same, said of a value that holds the one at fault.
    #[must_use]
    pub const fn inside(self) -> Self {
        Self { inner: true, ..self }
    }

    /// The sentence, in pieces: constants cannot join strings.
    pub const fn words(&self) -> [&'a str; 9] {
        let verb = if self.inner { "holds " } else { "is " };
        let (open, close) = if self.culprit.is_empty() { ("", "") } else { (" \"", "\"") };
        let colon = if self.reason.is_empty() { "" } else { ": " };
        [verb, self.noun, ", which ", self.lack, open, self.culprit, close, colon, self.reason]
    }
}

impl core::fmt::Display for Mismatch<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.words().iter().try_for_each(|word| f.write_str(word))
    }
}
