struct Camera { view: mat4x4<f32>, projection: mat4x4<f32>, eye: vec4<f32> }
struct Light { position: vec4<f32>, color: vec4<f32> }
struct Scene { lights: array<Light, 8>, ambient: vec4<f32>, count: u32, exposure: f32 }
struct Surface {
    @builtin(position) clip: vec4<f32>,
    @location(0) world: vec3<f32>,
    @location(1) normal: vec3<f32>,
    @location(2) uv: vec2<f32>,
}

@group(0) @binding(0) var<uniform> camera: Camera;
@group(0) @binding(1) var<uniform> scene: Scene;
@group(1) @binding(0) var<uniform> model: mat4x4<f32>;
@group(1) @binding(1) var albedo: texture_2d<f32>;
@group(1) @binding(2) var albedo_sampler: sampler;

fn falloff(range: f32, reach: f32) -> f32 {
    let ratio = clamp(1.0 - pow(range / reach, 4.0), 0.0, 1.0);
    return ratio * ratio / (range * range + 0.01);
}

fn shade(light: Light, surface: Surface, base: vec3<f32>) -> vec3<f32> {
    let toward = light.position.xyz - surface.world;
    let direction = normalize(toward);
    let normal = normalize(surface.normal);
    let diffuse = max(dot(normal, direction), 0.0);
    if diffuse == 0.0 {
        return vec3<f32>(0.0);
    }
    let halfway = normalize(direction + normalize(camera.eye.xyz - surface.world));
    let specular = pow(max(dot(normal, halfway), 0.0), 48.0) * 0.35;
    return (base * diffuse + specular) * light.color.rgb * falloff(length(toward), light.position.w);
}

fn tone_map(color: vec3<f32>) -> vec3<f32> {
    let exposed = color * scene.exposure;
    let luminance = dot(exposed, vec3<f32>(0.2126, 0.7152, 0.0722));
    return pow(exposed / (1.0 + luminance), vec3<f32>(1.0 / 2.2));
}

@vertex
fn vertex(@location(0) position: vec3<f32>, @location(1) normal: vec3<f32>, @location(2) uv: vec2<f32>) -> Surface {
    var surface: Surface;
    let world = model * vec4<f32>(position, 1.0);
    surface.clip = camera.projection * camera.view * world;
    surface.world = world.xyz;
    surface.normal = (model * vec4<f32>(normal, 0.0)).xyz;
    surface.uv = vec2<f32>(uv.x, 1.0 - uv.y);
    return surface;
}

@fragment
fn fragment(surface: Surface) -> @location(0) vec4<f32> {
    let base = textureSample(albedo, albedo_sampler, surface.uv);
    if base.a < 0.05 {
        discard;
    }
    var color = base.rgb * scene.ambient.rgb;
    for (var index = 0u; index < min(scene.count, 8u); index += 1u) {
        color += shade(scene.lights[index], surface, base.rgb);
    }
    return vec4<f32>(tone_map(color), base.a);
}
