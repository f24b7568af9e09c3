"""`correlations`, `formulas`, `scorecard` and `reproduce`."""

import click

from weisbach.cli.command import command
from weisbach.cli.options import json_option, load_catalogue
from weisbach.cli.output import cell, print_facts, print_json, print_table, wrapped
from weisbach.friction import listings
from weisbach.friction.regimes import REGIMES
from weisbach.friction.scores import Basis
from weisbach.hydraulics.formula_scores import describe_formula
from weisbach.studies import reproduction


@command()
@json_option
def correlations(as_json: bool) -> None:
    """List the correlations, with their ranges."""
    listed = listings.describe_all(load_catalogue())
    if as_json:
        return print_json({"correlations": listed})
    rows = ([each.id, each.plugin, each.validity.description] for each in listed)
    print_table(["Correlation", "Plugin", "Range"], rows)


@command()
@json_option
def formulas(as_json: bool) -> None:
    """List the head-loss formulas, with their ranges and errors."""
    listed = [describe_formula(each) for each in load_catalogue().formulas.values()]
    if as_json:
        return print_json({"formulas": listed})
    for each in listed:
        errors = (
            f"{score.mre_percent:.1f} % in {regime}"
            for regime, score in each.scores.items()
            if score.in_range
        )
        print_facts(
            [
                ("Formula", f"{each.id}: {each.equation}"),
                ("Range", each.validity.description),
                ("MRE", ", ".join(errors)),
            ]
        )
        click.echo()
    click.echo("J is in m/m, Q in m3/s and D in m. MRE is against the baseline, in water at 20 °C.")


@command()
@click.argument("basis", type=click.Choice([each.value for each in Basis]), default="published")
@json_option
def scorecard(basis: str, as_json: bool) -> None:
    """Show each correlation's mean relative error (MRE) by regime."""
    card = listings.scorecard(load_catalogue(), Basis(basis))
    if as_json:
        return print_json(card)

    def shown(row: listings.ScorecardRow, regime: str) -> str:
        score = row.scores.get(regime)
        if score is None:
            return "-"
        won = card.winners[regime] == row.correlation
        return cell(score.mre_percent, ".3f") + ("*" if won else " " if score.in_range else "!")

    rows = ([row.correlation, *(shown(row, regime) for regime in REGIMES)] for row in card.rows)
    print_table(["MRE %", *(regime.replace("turbulent", "turb") for regime in REGIMES)], rows)
    click.echo(
        wrapped(f"* winner, ! out of range. Against: {', '.join(card.references.values())}.")
    )


@command()
@json_option
def reproduce(as_json: bool) -> None:
    """Show two published tables beside their recomputed values."""
    result = reproduction.reproduce(load_catalogue())
    if as_json:
        return print_json(result)
    click.echo("Minhoni et al. (2020), Table 4: f_Colebrook/f - 1 at 320 points.")
    click.echo("Means and SD are of the absolute error.\n")
    print_table(
        ["Correlation", "Source", *result.minhoni_columns],
        (
            line
            for row in result.minhoni_table_4
            for line in (
                [row.correlation, "published", *row.published],
                ["", "recomputed", *row.recomputed],
            )
        ),
    )
    click.echo()
    for row in result.minhoni_table_4:
        click.echo(
            wrapped(f"{row.correlation}: {row.difference or 'Every digit agrees.'}", "- ", "  ")
        )
    click.echo("\nIrriga 29 (2024), Table 5: MRE in % against each regime's reference.\n")
    print_table(
        ["Regime", "Correlation", "Published", "Grade", "Recomputed", "Grade"],
        (
            [
                each.regime,
                each.correlation,
                cell(each.published_percent, ".3f"),
                each.published_grade,
                cell(each.recomputed_percent, ".3f"),
                each.recomputed_grade,
            ]
            for each in result.irriga_table_5
        ),
    )
    click.echo()
    for difference in result.irriga_differences:
        click.echo(wrapped(difference, "- ", "  "))


COMMANDS = [correlations, formulas, scorecard, reproduce]
