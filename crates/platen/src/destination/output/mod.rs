//! A buffered stream that is formatted into in place.

mod buffer;

use core::fmt;
use std::fs::{File, OpenOptions};
use std::io::{self, IsTerminal, Stdout, Write};
use std::path::Path;

use colorchoice::ColorChoice;

use self::buffer::{Buffer, Sender};
use crate::Writer;
use crate::call::{Call, Target};
use crate::error::system::system_error;

/// A buffered writer that [`write!`](crate::write) formats straight into: the fast way to write
/// many lines.
///
/// ```
/// # let path = std::env::temp_dir().join(platen::format!("platen-{}.csv", std::process::id()));
/// let mut out = platen::Output::create(&path)?;
/// for n in 1..=3 {
///     platen::writeln!(out, "{},{}", n, n * n)?;
/// }
/// out.close()?;
/// assert_eq!(std::fs::read_to_string(&path)?, "1,1\n2,4\n3,9\n");
/// # std::fs::remove_file(&path)?;
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Errors
///
/// The stream's error comes back from the write that fills the buffer, from
/// [`flush`](Self::flush) or from [`close`](Self::close). The text of earlier calls is kept, and is
/// sent at the next try. Of the call that failed, a start may have been sent; the rest is dropped.
///
/// Dropping an `Output` flushes it and ignores any error, so end with `close`.
pub struct Output<W: Write = File> {
    buffer: Buffer,
    stream: Option<W>,
}

const HAS_STREAM: &str = "only `into_inner` takes the stream";

impl Output {
    /// Writes to the file at `path`, which is created or emptied.
    ///
    /// # Errors
    ///
    /// If the file cannot be opened. The message names it.
    pub fn create(path: impl AsRef<Path>) -> io::Result<Self> {
        Self::open(path.as_ref(), File::options().write(true).create(true).truncate(true))
    }

    /// Writes to the end of the file at `path`, which is created if need be.
    ///
    /// # Errors
    ///
    /// If the file cannot be opened. The message names it.
    pub fn append(path: impl AsRef<Path>) -> io::Result<Self> {
        Self::open(path.as_ref(), File::options().append(true).create(true))
    }

    fn open(path: &Path, options: &OpenOptions) -> io::Result<Self> {
        let file = options.open(path).map_err(|error| {
            system_error(error, alloc::format!("cannot open {}", path.display()))
        })?;
        Ok(Self::by_kind(file))
    }
}

impl Output<Stdout> {
    /// Writes to standard output: by line if that is a terminal, and by block otherwise.
    ///
    /// No other thread's output falls within a call. Flush it before a print macro, or the text
    /// that it holds comes out late. `cargo test` does not capture it.
    pub fn stdout() -> Self {
        let mut output = Self::by_kind(io::stdout());
        output.buffer.is_stdout = true;
        output
    }
}

impl<W: Write> Output<W> {
    /// Writes to `stream`, by block, and takes it to be no terminal.
    pub fn new(stream: W) -> Self {
        Self { buffer: Buffer::new(false), stream: Some(stream) }
    }

    fn by_kind(stream: W) -> Self
    where
        W: IsTerminal,
    {
        Self { buffer: Buffer::new(stream.is_terminal()), stream: Some(stream) }
    }

    /// Sends the text whenever there are `size` bytes of it, in place of 64 KiB. With 0 each call
    /// is sent as it ends.
    ///
    /// # Panics
    ///
    /// If no `Vec` can be that large.
    #[must_use]
    pub fn with_buffer_size(mut self, size: usize) -> Self {
        self.buffer.resize(size);
        self
    }

    /// Says whether this `Output` writes styles, whatever the environment and the program's global
    /// `ColorChoice` say. `Auto` leaves it to them, as at first.
    ///
    /// ```
    /// use platen::color::{ColorChoice, fg, styled, terminal};
    ///
    /// let mut pager = platen::Output::new(Vec::new()).with_color(ColorChoice::Always);
    /// platen::write!(pager, "{}", styled("no", fg(terminal::RED)))?;
    /// assert_eq!(pager.into_inner()?, b"\x1b[31mno\x1b[0m");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    #[must_use]
    pub fn with_color(mut self, choice: ColorChoice) -> Self {
        self.buffer.set_color(choice);
        self
    }

    /// The stream, which lacks what the buffer holds.
    pub fn get_ref(&self) -> &W {
        self.stream.as_ref().expect(HAS_STREAM)
    }

    /// Sends all the text, and flushes the stream.
    ///
    /// # Errors
    ///
    /// The stream's. What it did not take is kept.
    pub fn flush(&mut self) -> io::Result<()> {
        self.sender().flush()
    }

    /// Flushes, and drops the stream. Unlike dropping the `Output`, it reports a failure.
    ///
    /// # Errors
    ///
    /// The stream's. What it did not take is lost; [`flush`](Self::flush) first to keep it.
    pub fn close(self) -> io::Result<()> {
        self.into_inner().map(drop)
    }

    /// Flushes, and gives the stream back.
    ///
    /// # Errors
    ///
    /// As [`close`](Self::close).
    pub fn into_inner(mut self) -> io::Result<W> {
        let flushed = self.flush();
        let stream = self.stream.take().expect(HAS_STREAM);
        flushed.map(|()| stream)
    }

    /// `write!` for an `Output`. An inherent method comes before those of the traits.
    #[doc(hidden)]
    #[inline]
    pub fn __platen_write(&mut self, call: impl Call) -> io::Result<()> {
        call.send(self)
    }

    /// The settings of a call to it.
    #[inline(always)]
    pub(crate) fn context(&self) -> &'static crate::writer::Context<'static> {
        self.buffer.context
    }

    #[inline(always)]
    fn sender(&mut self) -> Sender<'_> {
        Sender::new(&mut self.buffer, self.stream.as_mut().expect(HAS_STREAM))
    }
}

impl<W: Write> Target for &mut Output<W> {
    type Output = io::Result<()>;

    #[inline(always)]
    fn run(self, call: impl Call) -> io::Result<()> {
        let context = self.buffer.context;
        let mut sender = self.sender();
        let result = Writer::scope(
            &mut sender,
            context,
            #[inline(always)]
            |out| call.write(out),
        );
        sender.end(result)
    }
}

impl<W: Write> Write for Output<W> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.buffer.bytes.len() + bytes.len() < self.buffer.threshold {
            self.buffer.bytes.extend_from_slice(bytes);
            return Ok(bytes.len());
        }
        self.sender().write_bytes(bytes)
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        let mut sender = self.sender();
        let result = sender.push(bytes);
        sender.end(result)
    }

    fn write_fmt(&mut self, call: fmt::Arguments<'_>) -> io::Result<()> {
        let mut sender = self.sender();
        let result = fmt::write(&mut sender, call);
        sender.end(result.map_err(Into::into))
    }

    fn flush(&mut self) -> io::Result<()> {
        Output::flush(self)
    }
}

impl<W: Write> Drop for Output<W> {
    fn drop(&mut self) {
        if self.stream.is_some() && !self.buffer.is_sending {
            let _ = self.flush();
        }
    }
}

impl<W: Write + fmt::Debug> fmt::Debug for Output<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Output")
            .field("stream", self.get_ref())
            .field("buffered", &self.buffer.bytes.len())
            .finish_non_exhaustive()
    }
}
