//! The functions that C calls: every destination gets the same bytes, and they are Rust's.

#![no_main]

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::{ptr, slice, str};

use platen_c as _;

#[repr(C)]
#[derive(Clone, Copy)]
struct Arg {
    kind: u32,
    size: u32,
    value: u64,
}

#[repr(C)]
struct Named {
    name: *const c_char,
    value: Arg,
}

#[repr(C)]
struct Range {
    next: unsafe extern "C" fn(*mut Range, usize, *mut Arg) -> c_int,
    elements: [Arg; 2],
}

type Callback = unsafe extern "C" fn(*mut c_void, *const u8, usize) -> c_int;

unsafe extern "C" {
    fn platen_vformat(
        _: *mut u8,
        _: usize,
        _: *const u8,
        _: usize,
        _: *const Arg,
        _: usize,
    ) -> c_int;
    fn platen_vsnprintf(
        _: *mut u8,
        _: usize,
        _: *const u8,
        _: usize,
        _: *const Arg,
        _: usize,
    ) -> c_int;
    fn platen_vaformat(_: &mut *mut u8, _: *const u8, _: usize, _: *const Arg, _: usize) -> c_int;
    fn platen_vasprintf(_: &mut *mut u8, _: *const u8, _: usize, _: *const Arg, _: usize) -> c_int;
    fn platen_vprint(_: *mut c_void, _: *const u8, _: usize, _: *const Arg, _: usize) -> c_int;
    fn platen_vfprintf(_: *mut c_void, _: *const u8, _: usize, _: *const Arg, _: usize) -> c_int;
    fn platen_vwrite(
        _: Callback,
        _: *mut c_void,
        _: *const u8,
        _: usize,
        _: *const Arg,
        _: usize,
    ) -> c_int;
    safe fn platen_error() -> *const c_char;
    safe fn platen_link_times();
    safe fn platen_link_ranges();

    fn open_memstream(text: *mut *mut u8, size: *mut usize) -> *mut c_void;
    fn fclose(file: *mut c_void) -> c_int;
    fn free(block: *mut u8);
}

unsafe extern "C" fn next(range: *mut Range, index: usize, element: *mut Arg) -> c_int {
    unsafe { (*range).elements.get(index).map(|&found| element.write(found)).is_some().into() }
}

unsafe extern "C" fn collect(all: *mut c_void, data: *const u8, size: usize) -> c_int {
    unsafe { (*all.cast::<Vec<u8>>()).extend_from_slice(slice::from_raw_parts(data, size)) };
    0
}

/// What a call gives, once every destination has agreed. `None` if it is too long to try.
///
/// # Safety
///
/// `args` are as the header asks.
unsafe fn run(
    is_printf: bool,
    format: &[u8],
    args: &[Arg],
    cut: usize,
) -> Option<Result<Vec<u8>, String>> {
    let (format, size, args, count) = (format.as_ptr(), format.len(), args.as_ptr(), args.len());
    let store = if is_printf { platen_vsnprintf } else { platen_vformat };
    let allocate = if is_printf { platen_vasprintf } else { platen_vaformat };
    let print = if is_printf { platen_vfprintf } else { platen_vprint };
    // `%m` prints `errno`, which a failure sets.
    let reset = || _ = std::fs::metadata("");
    unsafe {
        reset();
        let result = store(ptr::null_mut(), 0, format, size, args, count);
        if result > 20_000 {
            return None;
        }
        let message = CStr::from_ptr(platen_error()).to_str().unwrap().to_owned();
        let len = result.max(0) as usize;

        let mut block = ptr::dangling_mut();
        reset();
        assert_eq!(allocate(&mut block, format, size, args, count), result);
        assert_eq!(block.is_null(), result < 0);
        let text =
            if result < 0 { vec![0] } else { slice::from_raw_parts(block, len + 1).to_vec() };
        free(block);
        let (0, text) = text.split_last()? else { panic!("no NUL") };

        let mut buffer = vec![b'!'; 1 + cut % (len + 3)];
        reset();
        assert_eq!(store(buffer.as_mut_ptr(), buffer.len(), format, size, args, count), result);
        let kept = len.min(buffer.len() - 1);
        assert_eq!((&buffer[..kept], buffer[kept]), (&text[..kept], 0));
        assert!(result < 0 || buffer[kept + 1..].iter().all(|&byte| byte == b'!'));

        let (mut printed, mut printed_len) = (ptr::null_mut(), 0);
        let file = open_memstream(&raw mut printed, &raw mut printed_len);
        reset();
        assert_eq!(print(file, format, size, args, count), result);
        fclose(file);
        assert_eq!(slice::from_raw_parts(printed, printed_len), text);
        free(printed);

        if !is_printf {
            let mut all = Vec::<u8>::new();
            assert_eq!(
                platen_vwrite(collect, (&raw mut all).cast(), format, size, args, count),
                result
            );
            assert_eq!(all, text);
        }
        Some(if result < 0 { Err(message) } else { Ok(text.to_vec()) })
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((seed, rest)) = bytes.split_first_chunk::<8>() else { return };
    let Some((kinds, rest)) = rest.split_first_chunk::<4>() else { return };
    let (seed, mut parts) = (u64::from_le_bytes(*seed), rest.splitn(2, |&byte| byte == 0));
    // Each block is exactly as large as it must be, so the sanitizer sees a read past it.
    let format = Box::<[u8]>::from(parts.next().unwrap_or_default());
    let text: Box<[u8]> =
        parts.next().unwrap_or(b"text").repeat(1 + usize::from(kinds[0] / 64) * 20).into();
    let terminated = CString::new(text.split(|&byte| byte == 0).next().unwrap()).unwrap();
    let (is_printf, cut) = (seed & 1 == 1, (seed >> 8) as usize);
    // Filling a great width takes long, and shows nothing new.
    if seed & 0xfe != 0xfe && format.windows(5).any(|run| run.iter().all(u8::is_ascii_digit)) {
        return;
    }
    platen_link_times();
    platen_link_ranges();

    let arg = |kind, size, value| Arg { kind, size, value };
    let (len, count) = (text.len() as u32, (seed >> 16) as i8);
    let [integer, float, string] =
        [arg(3, 0, seed), arg(6, 0, seed), arg(11, len, text.as_ptr() as u64)];

    // Arguments that Rust has too.
    let args = [string, integer, float, arg(1, 0, count as u64), integer];
    let ours = unsafe { run(is_printf, &format, &args, cut) };
    if let (Some(ours), Ok(format), Ok(text)) =
        (ours, str::from_utf8(&format), str::from_utf8(&text))
    {
        let (integer, float, count) = (seed as i64, f64::from_bits(seed), i32::from(count));
        let args = platen::args![text, integer, float, count, integer];
        _ = std::fs::metadata("");
        let theirs = if is_printf {
            platen::printf::vsprintf(format, args)
        } else {
            platen::vformat(format, args)
        };
        // To C, `c` of some numbers is a byte and `p` takes a string. Only Rust has `Debug`, `LowerExp`
        // and `LowerHex` to give to `?` and `e`, and it words a mismatch by them.
        match (ours, theirs) {
            _ if format.contains(['c', 'C', 'p', '?']) => {}
            (Ok(ours), theirs) => assert_eq!(Ok(ours), theirs.map(String::into_bytes)),
            (Err(ours), Ok(theirs)) => panic!("{ours}, and not {theirs:?}"),
            (Err(ours), Err(theirs)) => {
                let theirs = theirs.to_string();
                assert!(theirs.starts_with(&ours) || theirs.contains('\0'), "{ours}\n{theirs}");
            }
        }
    }

    // Arguments of any kind.
    let small = |nth: u32| (seed >> (8 * nth)) as i8 as i64 / 4;
    let pair = |nth| small(nth) as u32 as u64 | (small(nth + 1) as u64) << 32;
    let tm = [pair(1), pair(3), pair(5), 0, 0, (small(7) * 900) as u64, terminated.as_ptr() as u64];
    let named = Named { name: c"n".as_ptr(), value: float };
    let mut inner = Range { next, elements: [integer, string] };
    let mut outer = Range { next, elements: [integer, arg(20, 0, (&raw mut inner) as u64)] };
    let ranges = [&raw mut inner, &raw mut outer];
    let args = kinds.map(|byte| match (u32::from(byte % 32), u32::from(byte / 32)) {
        (10, 0) => arg(10, 0, terminated.as_ptr() as u64),
        (kind @ (10 | 11 | 14 | 16 | 20), 1) => arg(kind, 0, 0),
        (kind @ (10 | 11), _) if len > 0 => Arg { kind, ..string },
        (14, _) => arg(14, 0, (&raw const named) as u64),
        (15, _) => arg(15, (seed >> 33) as u32, seed),
        (16, _) => arg(16, 0, tm.as_ptr() as u64),
        (20, size) => arg(20, size / 2, ranges[size as usize % 2] as u64),
        (10 | 11 | 22.., _) => arg(1, 0, count as u64),
        (kind, size) => arg(kind, size, seed),
    });
    unsafe { run(is_printf, &format, &args, cut) };
});
