//! The buffer of an `Output`, and when and how its text is sent. None of it is generic.

use alloc::vec::Vec;
use core::fmt;
use core::mem::{self, MaybeUninit};
use std::io::{self, ErrorKind, StdoutLock, Write};

use colorchoice::ColorChoice;
use platen_syntax::Fault;

use crate::writer::{Audience, Context, Sink};
use crate::{Error, Result};

const DEFAULT_SIZE: usize = 64 * 1024;

/// The capacity past the size. A call that fits in it is never split between two writes.
const OVERHANG: usize = 4 * 1024;

pub(super) struct Buffer {
    /// It never grows.
    pub(super) bytes: Vec<u8>,
    size: usize,
    /// A call that leaves this many bytes must see whether to send them: `size`, or 0 by line.
    pub(super) threshold: usize,
    pub(super) context: &'static Context<'static>,
    by_line: bool,
    pub(super) is_stdout: bool,
    /// Stays set if the stream panics, when nobody knows how much it took.
    pub(super) is_sending: bool,
}

impl Buffer {
    pub(super) fn new(is_terminal: bool) -> Self {
        let mut buffer = Self {
            bytes: Vec::new(),
            size: 0,
            threshold: 0,
            context: Context::BYTES,
            by_line: is_terminal,
            is_stdout: false,
            is_sending: false,
        };
        buffer.resize(DEFAULT_SIZE);
        buffer.set_color(ColorChoice::Auto);
        buffer
    }

    pub(super) fn set_color(&mut self, choice: ColorChoice) {
        let is_terminal = self.by_line;
        self.context = match (choice, is_terminal) {
            (ColorChoice::Auto, true) => const { &Context::read_by(Audience::Terminal) },
            (ColorChoice::Auto, false) => const { &Context::read_by(Audience::File) },
            (ColorChoice::Never, _) => const { &Context::read_by(Audience::Plain) },
            (_, true) => const { &Context::read_by(Audience::StyledTerminal) },
            (_, false) => const { &Context::read_by(Audience::StyledFile) },
        };
    }

    pub(super) fn resize(&mut self, size: usize) {
        let capacity = size.max(self.bytes.len()).saturating_add(OVERHANG);
        self.bytes.shrink_to(capacity);
        self.bytes.reserve_exact(capacity - self.bytes.len());
        self.size = size;
        self.reset_threshold();
    }

    fn reset_threshold(&mut self) {
        self.threshold = if self.by_line { 0 } else { self.size };
    }

    fn ends_a_line(&self, bytes: &[u8]) -> bool {
        self.by_line && bytes.contains(&b'\n')
    }
}

/// A buffer and its stream, for the length of one call.
pub(super) struct Sender<'a> {
    pub(super) buffer: &'a mut Buffer,
    stream: &'a mut dyn Write,
    /// Where the call's text starts in the buffer.
    mark: usize,
    /// Held from the first write to the end of the call, to keep other threads out.
    lock: Option<StdoutLock<'static>>,
    /// After a failure the stream gets no more, even if a `Format` impl carries on.
    failure: Option<io::Error>,
}

impl<'a> Sender<'a> {
    #[inline(always)]
    pub(super) fn new(buffer: &'a mut Buffer, stream: &'a mut dyn Write) -> Self {
        Self { mark: buffer.bytes.len(), buffer, stream, lock: None, failure: None }
    }

    /// Ends a call.
    #[inline(always)]
    pub(super) fn end(mut self, result: Result) -> io::Result<()> {
        if result.is_ok() && self.buffer.bytes.len() < self.buffer.threshold {
            // Nothing was sent, so it holds neither a lock nor an error.
            mem::forget(self);
            return Ok(());
        }
        self.finish(result)
    }

    /// Ends a call that failed, or whose text may be due.
    #[cold]
    fn finish(&mut self, result: Result) -> io::Result<()> {
        let result = match (self.failure.take(), result) {
            (Some(error), _) => Err(error),
            (None, Err(error)) => Err(error.into()),
            (None, Ok(())) => self.send_if_due(),
        };
        self.buffer.reset_threshold();
        result.inspect_err(|_| self.buffer.bytes.truncate(self.mark))
    }

    /// `Write::write`, whose error must mean that none of `bytes` was taken.
    #[cold]
    pub(super) fn write_bytes(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let is_urgent = bytes.len() >= self.buffer.size || self.buffer.ends_a_line(bytes);
        if is_urgent || self.buffer.bytes.len() + bytes.len() >= self.buffer.size {
            self.send_buffer()?;
        }
        if is_urgent {
            return self.stream.write(bytes);
        }
        self.buffer.bytes.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        self.send_buffer()?;
        loop {
            match self.stream.flush() {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => return result,
            }
        }
    }

    fn send_if_due(&mut self) -> io::Result<()> {
        let Buffer { bytes, size, is_stdout, .. } = &*self.buffer;
        let is_split = self.lock.is_some();
        if !is_split && bytes.len() < *size && !self.buffer.ends_a_line(&bytes[self.mark..]) {
            return Ok(());
        }
        // `Stdout` would keep back what follows the last newline.
        if *is_stdout { self.flush() } else { self.send_buffer() }
    }

    /// Sends the buffer, and keeps in it what the stream does not take.
    fn send_buffer(&mut self) -> io::Result<()> {
        if self.buffer.is_stdout && self.lock.is_none() {
            self.lock = Some(io::stdout().lock());
        }
        self.buffer.is_sending = true;
        let mut rest = &self.buffer.bytes[..];
        let result = loop {
            if rest.is_empty() {
                break Ok(());
            }
            match self.stream.write(rest) {
                Ok(0) => break Err(ErrorKind::WriteZero.into()),
                Ok(len) => rest = rest.get(len..).unwrap_or_default(),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => break Err(error),
            }
        };
        let sent = self.buffer.bytes.len() - rest.len();
        self.buffer.bytes.drain(..sent);
        self.buffer.is_sending = false;
        self.mark = self.mark.saturating_sub(sent);
        result
    }

    /// Takes text that the buffer has no room for.
    #[cold]
    fn overflow(&mut self, bytes: &[u8]) -> io::Result<()> {
        // `finish` must report a failure, or send the rest of the call before the lock is given up.
        self.buffer.threshold = 0;
        self.send_buffer()?;
        self.stream.write_all(bytes)
    }

    #[inline]
    pub(super) fn push(&mut self, bytes: &[u8]) -> Result {
        if self.failure.is_none() {
            if bytes.len() <= self.spare().len() {
                self.buffer.bytes.extend_from_slice(bytes);
                return Ok(());
            }
            self.failure = self.overflow(bytes).err();
        }
        if self.failure.is_some() { Err(Error::new(Fault::DestinationFailed)) } else { Ok(()) }
    }
}

impl fmt::Write for Sender<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Ok(self.push(text.as_bytes())?)
    }
}

impl Sink for Sender<'_> {
    fn take(&mut self, text: &str) -> Result {
        self.push(text.as_bytes())
    }

    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        self.take(text)?;
        self.push(invalid)
    }

    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        self.buffer.bytes.spare()
    }

    #[inline]
    unsafe fn commit(&mut self, len: usize) {
        // SAFETY: the caller's promise.
        unsafe { self.buffer.bytes.commit(len) }
    }
}
