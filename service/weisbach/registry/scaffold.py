"""Writes a new plugin project that installs and passes its test."""

from importlib.resources import files
from pathlib import Path
from string import Template

from weisbach.errors import InputError, shown
from weisbach.friction.correlation import ID_PATTERN, RESERVED_IDS
from weisbach.hydraulics.formula_record import RESERVED_FORMULA_IDS
from weisbach.registry.full_catalogue import FullCatalogue

_FILES = {
    "pyproject.toml": "pyproject.toml.txt",
    "README.md": "README.md.txt",
    "weisbach_$id.py": "plugin.py.txt",
    "test_weisbach_$id.py": "test_plugin.py.txt",
}
_FORMULA_FILES = _FILES | {
    "weisbach_$id.py": "formula.py.txt",
    "test_weisbach_$id.py": "test_formula.py.txt",
}


def write_project(
    name: str, parent: Path, catalogue: FullCatalogue, is_formula: bool = False
) -> Path:
    identifier = name.lower().replace("-", "_")
    if not ID_PATTERN.fullmatch(identifier) or identifier.endswith("_"):
        raise InputError(
            "name", f"is {shown(name)}; give letters, digits, _ or -, as in acme_2026."
        )
    taken = (
        [*RESERVED_FORMULA_IDS, *catalogue.formulas]
        if is_formula
        else [*RESERVED_IDS, *catalogue.entries]
    )
    if identifier in (*taken, "builtin", "correlations"):
        raise InputError("name", f"'{identifier}' is taken; choose another.")
    folder = parent / name
    if folder.exists():
        raise InputError("name", f"{folder} exists already; choose another name or remove it.")
    folder.mkdir(parents=True)
    words = {"id": identifier, "distribution": "weisbach-" + identifier.replace("_", "-")}
    if is_formula:
        pipe = "--flow 500 L/h --diameter 13.6 mm --material lldpe --length 100 m"
        words |= {"kind": "head-loss formula", "command": f"pipe {pipe} --formula {identifier}"}
    else:
        words |= {
            "kind": "friction correlation",
            "command": f"friction 1e5 1e-4 --method {identifier}",
        }
    for target, source in (_FORMULA_FILES if is_formula else _FILES).items():
        text = (files("weisbach.registry") / "template" / source).read_text("utf-8")
        path = folder / Template(target).substitute(words)
        path.write_text(Template(text).substitute(words), "utf-8")
    return folder
