//! Times and durations.

use core::ffi::{CStr, c_int, c_void};
use core::marker::PhantomData;

use platen::__c::{self, Dynamic};
use platen::time::{self, Count, DateTime, Span, TimePoint};
use platen::{Error, Format, Result, Spec, Syntax, Writer};
use platen_syntax::Fault;
use platen_syntax::time::TimeParts;

use crate::argument::{Raw, kind};
use crate::system::{platen_system_offset, platen_system_zone};

/// The value of an argument that is any kind of time.
pub fn wrap(raw: &Raw) -> &dyn Dynamic {
    match raw.kind {
        kind::TIME | kind::TM => Time::<TimePoint>::of(raw),
        kind::DURATION => Time::<Span<i64>>::of(raw),
        _ => Time::<Span<f64>>::of(raw),
    }
}

/// It takes the specs of `T`.
#[repr(transparent)]
struct Time<T>(Raw, PhantomData<T>);

impl<T> Time<T> {
    fn of(raw: &Raw) -> &Self {
        // SAFETY: `Self` is a transparent wrapper of `Raw`.
        unsafe { &*core::ptr::from_ref(raw).cast() }
    }
}

impl<T: Format> Format for Time<T> {
    const SYNTAX: Syntax = T::SYNTAX.padding_itself();

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        write(&self.0, out, spec)
    }
}

fn write(raw: &Raw, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    // SAFETY: each arm reads the member that its kind names, and that of `TM` is null or leads to a
    // `struct tm`.
    unsafe {
        match (raw.kind, raw.size) {
            (kind::TIME, nanos @ ..1_000_000_000) => {
                out.format(&TimePoint::utc(raw.value.int64, nanos), spec)
            }
            (kind::TM, _) => write_tm(raw.value.pointer, out, spec),
            (kind::DURATION, unit) => write_duration(raw.value.int64, unit, out, spec),
            (kind::FLOAT_DURATION, unit) => write_duration(raw.value.float32, unit, out, spec),
            (kind::DOUBLE_DURATION, unit) => write_duration(raw.value.float64, unit, out, spec),
            _ => Err(out_of_range()),
        }
    }
}

fn out_of_range() -> Error {
    __c::error(Fault::NoSuchTime)
}

fn write_duration(count: impl Count, unit: u32, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    // In the order of `platen_unit`.
    let units = [
        time::nanos,
        time::micros,
        time::millis,
        time::seconds,
        time::minutes,
        time::hours,
        time::days,
    ];
    out.format(&units.get(unit as usize).ok_or_else(out_of_range)?(count), spec)
}

/// How every C library starts a `struct tm`.
#[repr(C)]
struct Fields {
    second: c_int,
    minute: c_int,
    hour: c_int,
    day: c_int,
    month: c_int,
    year: c_int,
}

/// Reads only the parts that the pattern shows, since a program need not set the others.
///
/// # Safety
///
/// `tm` is null or leads to a `struct tm`.
unsafe fn write_tm(tm: *const c_void, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if tm.is_null() {
        return out.format("(null)", &spec.padding());
    }
    let is_enough = |parts| Syntax::time(parts).check(&spec.with_precision(None)).is_ok();
    let has_pattern = !spec.words().is_empty();
    let (fields, small) =
        (tm.cast::<Fields>(), |number: c_int| number.try_into().unwrap_or(u8::MAX));
    let ((mut year, mut month, mut day), (mut hour, mut minute, mut second)) =
        ((1970, 1, 1), (0, 0, 0));
    if !(has_pattern && is_enough(TimeParts::TIME)) {
        // SAFETY: the caller's promise.
        unsafe {
            year = (*fields).year.checked_add(1900).ok_or_else(out_of_range)?;
            (month, day) = (small((*fields).month).saturating_add(1), small((*fields).day));
        }
    }
    if !(has_pattern && is_enough(TimeParts::DATE)) {
        // SAFETY: as above.
        [hour, minute, second] =
            unsafe { [(*fields).hour, (*fields).minute, (*fields).second] }.map(small);
    }
    let local = DateTime::new(year, month, day, hour, minute, second)?;
    if is_enough(TimeParts::DATE_TIME) {
        return out.format(&local, spec);
    }

    let mut offset = 0;
    // SAFETY: as above.
    let has_offset = unsafe { platen_system_offset(tm, &mut offset) };
    let offset = i32::try_from(offset).ok().filter(|_| has_offset).ok_or_else(out_of_range)?;
    let mut zone = "";
    if !is_enough(TimeParts::OFFSET_DATE_TIME) {
        // SAFETY: as above, and the pattern has `%Z`, so the zone is null or a string.
        unsafe {
            let name = platen_system_zone(tm);
            if !name.is_null() {
                zone = __c::text(CStr::from_ptr(name).to_bytes()).unwrap_or_default();
            }
        }
    }
    out.format(&local.with_offset(offset)?.with_zone(zone), spec)
}
