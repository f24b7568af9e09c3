"""Writes a new plugin project that installs and passes its test."""

from importlib.resources import files
from pathlib import Path
from string import Template

from weisbach.errors import InputError, shown
from weisbach.friction.catalogue import Catalogue
from weisbach.friction.correlation import ID_PATTERN, RESERVED_IDS

_FILES = {
    "pyproject.toml": "pyproject.toml.txt",
    "README.md": "README.md.txt",
    "weisbach_$id.py": "plugin.py.txt",
    "test_weisbach_$id.py": "test_plugin.py.txt",
}


def write_project(name: str, parent: Path, catalogue: Catalogue) -> Path:
    identifier = name.lower().replace("-", "_")
    if not ID_PATTERN.fullmatch(identifier) or identifier.endswith("_"):
        raise InputError(
            "name", f"is {shown(name)}; give letters, digits, _ or -, as in acme_2026."
        )
    if identifier in (*RESERVED_IDS, *catalogue.entries, "builtin", "correlations"):
        raise InputError("name", f"'{identifier}' is taken; choose another.")
    folder = parent / name
    if folder.exists():
        raise InputError("name", f"{folder} exists already; choose another name or remove it.")
    folder.mkdir(parents=True)
    words = {"id": identifier, "distribution": "weisbach-" + identifier.replace("_", "-")}
    for target, source in _FILES.items():
        text = (files("weisbach.registry") / "template" / source).read_text("utf-8")
        path = folder / Template(target).substitute(words)
        path.write_text(Template(text).substitute(words), "utf-8")
    return folder
