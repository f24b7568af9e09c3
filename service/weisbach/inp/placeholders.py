"""Decides what becomes of pipes whose bore is only a placeholder, such as 0.0001.

Files use such a bore for two things. If the network needs those pipes, they are still to be sized,
and they get no bore, so that nothing can be solved with them. If every node is supplied without
them, they stand for pipes that are not laid: as in EPANET, they stay and carry next to nothing.
"""

from collections import defaultdict
from collections.abc import Iterable

from weisbach.friction.domain import MAX_RELATIVE_ROUGHNESS
from weisbach.inp.origins import Element
from weisbach.inp.pipes import bore_m, roughness_m
from weisbach.inp.reading import InpReading
from weisbach.notices import Notice, notice_at
from weisbach.schemas import quantities as q

_PLACEHOLDER_BELOW_M = 5e-4  # narrower than any microtube
_WIDEST_IDLE_BORE_M = 2e-3  # an open pipe any wider could carry a flow that matters
_ROUNDING_MARGIN = 1.001


def settle_placeholders(
    pipes: list[Element], controls: list[Element], file: InpReading
) -> tuple[set[str], list[Notice]]:
    """The ids of the pipes that are left without a bore, and a warning. Statuses must be read."""
    placeholders = [pipe for pipe in pipes if 0 < bore_m(pipe.line, file) < _PLACEHOLDER_BELOW_M]
    if not placeholders:
        return set(), []
    ids = [pipe.name for pipe in placeholders]
    if len(placeholders) == len(pipes) or _are_needed(placeholders, controls, file):
        for pipe in placeholders:
            del pipe.entry["diameter"]
        return set(ids), notice_at("placeholder_bores", "pipe", ids)
    for pipe in placeholders:
        pipe.entry["diameter"] = f"{1000 * _narrowest_bore(pipe, file):.6g} mm"
    return set(), notice_at("placeholder_bores.idle", "pipe", ids)


def _narrowest_bore(pipe: Element, file: InpReading) -> float:
    for_roughness = _ROUNDING_MARGIN * roughness_m(pipe.line, file) / MAX_RELATIVE_ROUGHNESS
    return max(bore_m(pipe.line, file), _ROUNDING_MARGIN * q.BORE.low, for_roughness)


def _are_needed(placeholders: list[Element], controls: list[Element], file: InpReading) -> bool:
    switched = {control.entry["link"] for control in controls}
    may_run = {
        pipe.name: pipe
        for pipe in placeholders
        if pipe.entry.get("status") != "closed" or pipe.name in switched
    }
    if any(_narrowest_bore(pipe, file) > _WIDEST_IDLE_BORE_M for pipe in may_run.values()):
        return True
    ids = {pipe.name for pipe in placeholders}
    real = [
        link
        for link in file.links.values()
        if link.name not in ids and link.entry.get("status") != "closed"
    ]
    return _supplied(real, file) != _supplied([*real, *may_run.values()], file)


def _supplied(links: Iterable[Element], file: InpReading) -> set[str]:
    """The ids of the nodes that water can reach from a source through these links."""
    onward: dict[str, list[str]] = defaultdict(list)
    for link in links:
        onward[link.entry["from"]].append(link.entry["to"])
        if not _is_one_way(link):
            onward[link.entry["to"]].append(link.entry["from"])
    waiting = [id for id, node in file.nodes.items() if node.line.section != "JUNCTIONS"]
    reached = set(waiting)
    while waiting:
        for id in onward[waiting.pop()]:
            if id not in reached:
                reached.add(id)
                waiting.append(id)
    return reached


def _is_one_way(link: Element) -> bool:
    return (
        link.line.section == "PUMPS"
        or "check_valve" in link.entry
        or link.entry.get("type") in ("reducing", "sustaining")
    )
