"""`plugins`, `plugins new` and `plugins check`."""

import sys
from pathlib import Path

import click

from weisbach.cli.command import Command
from weisbach.cli.options import json_option, load_catalogue
from weisbach.cli.output import cell, print_json, print_table, print_warnings, wrapped
from weisbach.errors import InputError, shown, suggestion
from weisbach.registry.diagnosis import diagnose
from weisbach.registry.discovery import PluginSource, discover, file_source
from weisbach.registry.formulas import diagnose_formula
from weisbach.registry.loading import PluginInfo, load_registry, load_sources, problem_text
from weisbach.registry.scaffold import write_project
from weisbach.settings import PluginSettings, read_settings


@click.group(invoke_without_command=True, epilog="\b\nExample:\n  weisbach plugins --json")
@json_option
@click.pass_context
def plugins(context: click.Context, as_json: bool) -> None:
    """List the plugins and their problems, or write or check a plugin."""
    if context.invoked_subcommand:
        return
    # Never strict: this is how one finds out what strict mode objects to.
    listed = load_registry(read_settings(PluginSettings, plugin_strict=False)).plugins
    if as_json:
        return print_json({"plugins": listed})
    print_table(
        ["Plugin", "Version", "Source", "Status", "Correlations", "Formulas", "Pipe series"],
        (
            [
                each.name,
                each.version,
                each.source,
                each.status,
                len(each.correlations),
                len(each.formulas),
                len(each.pipe_series),
            ]
            for each in listed
        ),
    )
    _print_problems(listed)


def _print_problems(listed: list[PluginInfo]) -> None:
    for plugin in listed:
        for problem in plugin.problems:
            text = f"Problem in {plugin.name} ({problem.code}): {problem_text(problem)}"
            click.echo(wrapped(text, "", "  "))


@plugins.command(cls=Command)
@click.argument("name")
@click.option("--formula", is_flag=True, help="Start a head-loss formula, not a correlation.")
def new(name: str, formula: bool) -> None:
    """Write an installable plugin project, with a test, in a new folder NAME."""
    folder = write_project(name, Path(), load_catalogue(), formula)
    click.echo(f"Wrote {folder}. Its README.md has the next steps.")


@plugins.command(cls=Command)
@click.argument("target", required=False)
@json_option
def check(target: str | None, as_json: bool) -> None:
    """Measure a plugin's mean relative error (MRE) by regime, and look for common mistakes.

    TARGET is a .py or .csv file, a folder of them, or a plugin's name. Without it, every plugin
    except the built-in ones is checked. The exit status is 1 if there is a problem or a hint.
    """
    settings = read_settings(PluginSettings)
    known = discover(settings.plugin_dir)
    chosen = _targets(target, known)
    builtin = [each for each in known if each.kind == "builtin" and each not in chosen]
    registry = load_sources(builtin + chosen, trial_seconds=settings.plugin_timeout_seconds)
    checked = registry.plugins[len(builtin) :]
    reports = [
        diagnose(
            registry.catalogue.entries[name], [p for p in plugin.problems if p.correlation == name]
        )
        for plugin in checked
        for name in plugin.correlations
    ]
    reports += [
        diagnose_formula(registry.catalogue.formulas[name])
        for plugin in checked
        for name in plugin.formulas
    ]
    if as_json:
        print_json({"plugins": checked, "reports": reports})
    else:
        for report in reports:
            print_table(
                [
                    report.correlation,
                    "Declared %",
                    "Measured %",
                    "Grade",
                    "Against",
                    "From baseline %",
                ],
                (
                    [
                        each.regime,
                        each.declared_percent,
                        cell(each.measured_percent, ".3f"),
                        each.grade,
                        each.reference,
                        cell(each.baseline_percent, ".3f"),
                    ]
                    for each in report.regimes
                ),
            )
            print_warnings(report.hints, "Hint")
            click.echo()
        for name in (name for plugin in checked for name in plugin.pipe_series):
            found = registry.catalogue.sizes.series[name]
            click.echo(f"Series {name}: {', '.join(size.nominal for size in found.sizes)}")
        _print_problems(checked)
    if any(each.faults for each in checked) or any(each.hints for each in reports):
        sys.exit(1)
    click.echo("No problems and no hints.", err=as_json)


def _targets(target: str | None, known: list[PluginSource]) -> list[PluginSource]:
    path = Path(target or "")
    if target is None:
        chosen = [each for each in known if each.kind != "builtin"]
    elif path.is_file():
        chosen = [file_source(path)]
    elif path.is_dir():
        files = [each for each in discover(path) if each.kind == "folder"]
        chosen = [f for f in files if not f.name.startswith(("test_", "conftest", "setup"))]
    else:
        chosen = [each for each in known if target in (each.name, each.distribution)]
    if not chosen:
        nearest = suggestion(target or "", [each.name for each in known])
        what = f"{shown(target)} contains no plugin." if target else "there is no plugin to check."
        raise InputError(
            "target",
            f"{what}{nearest} Give a .py file, a folder or a plugin's name.",
            code="unknown_name",
        )
    return chosen


COMMANDS = [plugins]
