"""The README and the docs, and the examples in them."""

import re
import shutil
import subprocess

from tests.support.server import ROOT, clean_environment

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
_BLOCK = re.compile(r'^```(\w*)(?: title="(.+?)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)
_STEP = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def blocks(page):
    """Each fenced block's language, file name and text."""
    return _BLOCK.findall(page.read_text("utf-8"))


def steps(console):
    """Each command, and what it is shown to print."""
    return _STEP.findall(console)


def lay_out(page, folder):
    """The page's files, beside the parts of the checkout that examples name."""
    for part in ("plugins/example", "scripts", "docs"):
        shutil.copytree(ROOT / part, folder / part)
    for _, name, text in blocks(page):
        if name:
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text, "utf-8")


def run_console(console, folder, url):
    """Yields each command, what is shown, and what it prints."""
    exports = ""
    for command, shown in steps(console):
        script = exports + command.replace("http://127.0.0.1:8000", url)
        run = subprocess.run(
            ["bash", "-c", f'curl() {{ command curl -s "$@"; }}\n{script}'],
            cwd=folder,
            env=clean_environment(),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=120,
        )
        assert run.returncode == 0, f"{command}\n{run.stdout}"
        exports += f"{command}\n" * command.startswith("export ")
        yield command, shown, run.stdout


def matches(shown, printed):
    """Spacing and a float's last digits are free, and ... stands for anything."""

    def plain(text):
        return "".join(re.sub(r"\d+\.\d{11,}", lambda m: f"{float(m[0]):.9g}", text).split())

    return re.fullmatch(".*".join(map(re.escape, plain(shown).split("..."))), plain(printed))
