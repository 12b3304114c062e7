//! Writes a parsed shader as GLSL and as WGSL. The back ends call `write!` on a `String`.

use naga::back::{glsl, wgsl};
use naga::valid::{Capabilities, ModuleInfo, ValidationFlags, Validator};

pub type Input = (naga::Module, ModuleInfo);

pub fn prepare() -> Input {
    let module = naga::front::wgsl::parse_str(include_str!("lighting.wgsl")).unwrap();
    let mut validator = Validator::new(ValidationFlags::all(), Capabilities::all());
    let info = validator.validate(&module).unwrap();
    (module, info)
}

pub fn run((module, info): &Input) -> Vec<String> {
    let mut texts = vec![wgsl::write_string(module, info, wgsl::WriterFlags::empty()).unwrap()];
    for entry in &module.entry_points {
        let stage = glsl::PipelineOptions {
            shader_stage: entry.stage,
            entry_point: entry.name.clone(),
            multiview: None,
        };
        let (mut text, options) = (String::new(), glsl::Options::default());
        glsl::Writer::new(&mut text, module, info, &options, &stage, Default::default())
            .and_then(|mut writer| writer.write())
            .unwrap();
        texts.push(text);
    }
    texts
}
