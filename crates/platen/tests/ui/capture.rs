fn main() {
    let mut log = Vec::<u8>::new();
    platen::capture!(&mut log, "{}", std::net::Ipv4Addr::LOCALHOST);
    platen::capture!(&mut log, "{:{}}", 1, "wide");
    platen::capture!(&mut log, "{} {}", 1);
    platen::capture!(&mut log, locale: &locale, "{:L}", 1);
    platen::deferred::capture!(&mut log, "{}", vec![1]);
}
