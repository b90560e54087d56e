"""The example projects, which a wheel carries inside the package."""

from pathlib import Path


def examples() -> dict[str, Path]:
    here = Path(__file__).parent
    folder = here / "examples" if (here / "examples").is_dir() else here.parent / "examples"
    return {path.stem: path for path in sorted(folder.glob("*.yaml"))}
