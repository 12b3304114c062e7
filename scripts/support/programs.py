"""Four crates whose job is mostly formatting, and a program that gives each some work."""

import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from support import registry

SOURCES = registry.ROOT / "bench" / "programs"


@dataclass(frozen=True)
class Crate:
    version: str
    # So many runs of the job take a few tenths of a second.
    runs: int
    features: tuple[str, ...] = ()


# Later releases of naga and sqlparser are several times as large, and take minutes to build.
CRATES = {
    "codespan-reporting": Crate("0.13.1", 1000),
    "naga": Crate("0.11.1", 1000, ("glsl-out", "validate", "wgsl-in", "wgsl-out")),
    "sqlparser": Crate("0.30.0", 5000),
    "svg": Crate("0.18.0", 1000),
}


class Program:
    """A fresh copy of a crate in `library`, and beside it a package that runs the crate's job."""

    def __init__(self, name: str, variant: str) -> None:
        crate = CRATES[name]
        self.name = f"{name}-{variant}"
        self.library = registry.SCRATCH / variant / name
        self.folder = registry.SCRATCH / variant / f"{name}-job"
        self.package = f"{name}@{crate.version}"
        registry.copy(name, crate.version, self.library)

        shutil.copytree(SOURCES, self.folder / "src", dirs_exist_ok=True)
        shutil.copy2(SOURCES / f"{name}.rs", self.folder / "src/job.rs")
        (self.folder / "Cargo.toml").write_text(
            f"[workspace]\n[package]\nname = '{self.name}'\nedition = '2024'\n[dependencies]\n"
            f"{name} = {{ path = '{self.library}', features = {list(crate.features)} }}\n"
        )

    def build(self, profile: str) -> Path:
        registry.cargo(self.folder, "build", f"--profile={profile}")
        return registry.TARGET / ("debug" if profile == "dev" else profile) / self.name

    def library_seconds(self, profile: str) -> float:
        """The processor time to build the crate again, without the job."""
        arguments = (f"--profile={profile}", f"--package={self.package}")
        return registry.rebuild_seconds(self.folder, self.library, *arguments)


def run(program: Path, runs: int) -> bytes:
    """Runs the job, and gives its text."""
    return subprocess.run([program, str(runs)], stdout=subprocess.PIPE, check=True).stdout
