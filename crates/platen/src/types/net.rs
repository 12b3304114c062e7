//! IP and socket addresses, as `Display` writes them. Those of version 4 go to the integer kernel.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};

use crate::kernel::integer::Integer;
use crate::value::choice::SameAsStd;
use crate::value::foreign::{self, write_display};
use crate::value::inference::known;
use crate::{Format, Result, Spec, Syntax, Writer};

#[inline]
fn write_v4(ip: Ipv4Addr, port: Option<u16>, out: &mut Writer<'_>) -> Result {
    let [first, others @ ..] = ip.octets();
    u32::from(first).plain(out)?;
    for octet in others {
        out.write_char('.')?;
        u32::from(octet).plain(out)?;
    }
    let Some(port) = port else { return Ok(()) };
    out.write_char(':')?;
    u32::from(port).plain(out)
}

/// After each type comes the pattern of its values of version 4, and their parts.
macro_rules! addresses {
    ($($type:ty $(: $v4:pat => $ip:expr, $port:expr)?;)*) => {$(
        impl Format for $type {
            const SYNTAX: Syntax = foreign::DISPLAY.called("an address");
            const STANDS_FOR_DEBUG: bool = true;

            #[inline]
            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                match (*self, spec.precision()) {
                    $(($v4, None) => write_v4($ip, $port, out),)?
                    _ => write_display(self, out, spec),
                }
            }
        }

        impl SameAsStd for $type {}
        known!([] $type: Other);
    )*};
}

addresses! {
    Ipv4Addr: ip => ip, None;
    Ipv6Addr;
    IpAddr: IpAddr::V4(ip) => ip, None;
    SocketAddrV4: socket => *socket.ip(), Some(socket.port());
    SocketAddrV6;
    SocketAddr: SocketAddr::V4(socket) => *socket.ip(), Some(socket.port());
}
