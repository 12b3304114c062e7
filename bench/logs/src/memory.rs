//! Where every contender writes.

use std::cell::RefCell;
use std::io;

thread_local!(static LAST: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

/// Copies a line over the one before it.
pub struct Memory;

impl io::Write for Memory {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        LAST.with_borrow_mut(|last| bytes.clone_into(last));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Takes the last line, in a form that all contenders agree on.
pub fn last_line() -> Vec<u8> {
    let line = without_time(&LAST.take());
    // json-subscriber puts the members in another order.
    let json = serde_json::from_slice::<serde_json::Value>(&line);
    json.map_or(line, |value| value.to_string().into())
}

/// The line with zeros for the digits of its time, which starts with a year and ends at a space or `Z`.
pub fn without_time(line: &[u8]) -> Vec<u8> {
    let mut line = line.to_vec();
    let year = line.windows(5).position(|five| five.starts_with(b"20") && five[4] == b'-');
    let time =
        line.iter_mut().skip(year.unwrap_or(usize::MAX)).take_while(|byte| !b" Z".contains(byte));
    time.filter(|byte| byte.is_ascii_digit()).for_each(|digit| *digit = b'0');
    line
}
