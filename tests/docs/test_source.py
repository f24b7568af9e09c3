"""The source keeps to its own conventions."""

import ast
from collections import defaultdict

from tests.support.server import ROOT


def test_each_class_has_a_name_of_its_own():
    """`inputs.py` is left out, since it names each argument's type after its request."""
    files = defaultdict(list)
    for path in (ROOT / "service").rglob("*.py"):
        nodes = ast.parse(path.read_text("utf-8")).body if path.name != "inputs.py" else ()
        for node in nodes:
            if isinstance(node, ast.ClassDef):
                files[node.name].append(path.name)
    assert len(files) > 300
    assert {name: paths for name, paths in files.items() if len(paths) > 1} == {}
