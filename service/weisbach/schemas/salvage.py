"""Finds the other faults of a network that has bad fields.

pydantic gives no request if any field is bad. So the bad fields are left out of a copy, and those
that are required get stand-ins. The copy is checked like any network, and `Gaps` keeps out the
faults that may only follow from what was left out.
"""

from collections.abc import Sequence
from typing import Any

from weisbach.errors import Fault, InputError, under
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.building import Builder
from weisbach.schemas.faults import LINK_LISTS, LISTS_WITH_IDS, Gaps, capped
from weisbach.schemas.network import NetworkRequest

_ENDS = {"from": "(from)", "to": "(to)"}
# For each list of a network, a value for each required field of its elements, but for the id.
_STAND_INS: dict[str, dict[str, Any]] = {
    "sources": {"elevation": "0 m"},
    "nodes": {"elevation": "0 m"},
    "pipes": _ENDS | {"length": "1 m"},
    "pumps": _ENDS,
    "valves": _ENDS | {"type": "check"},
    "shifts": {"open": []},
    "controls": {"link": "(link)", "node": "(node)"},
}


def with_other_faults(error: InputError, network: Any, catalogue: FullCatalogue) -> InputError:
    """`error` is from parsing `network`."""
    return _completed(error, network, "", catalogue, Gaps())


def with_other_faults_of_design(
    error: InputError, design: dict[str, Any], catalogue: FullCatalogue
) -> InputError:
    """`error` is from parsing `design`. The faults that are added are those of its network."""
    gaps = Gaps(is_unsized=True, duties_may_be_chosen=design.get("energy") is not None)
    return _completed(error, design.get("network"), "network.", catalogue, gaps)


def _completed(
    error: InputError, network: Any, path: str, catalogue: FullCatalogue, gaps: Gaps
) -> InputError:
    is_final = any(each.code in ("too_many_faults", "over_limit") for each in error.faults)
    if is_final or not isinstance(network, dict):
        return error
    own = [each.field.removeprefix(path) for each in error.faults if each.field.startswith(path)]
    others = _faults_of(_without(network, own, gaps), catalogue, gaps)
    return capped([*error.faults, *(under(path, each) for each in others)])


def _faults_of(copy: dict[str, Any], catalogue: FullCatalogue, gaps: Gaps) -> Sequence[Fault]:
    try:
        request = NetworkRequest.parse(copy)
    except InputError:  # a bad field could not be left out, as when its name holds a dot
        return ()
    try:
        Builder(request, catalogue, gaps).check()
    except InputError as error:
        return error.faults
    return ()


def _without(data: dict[str, Any], bad_fields: list[str], gaps: Gaps) -> dict[str, Any]:
    """A copy that can be parsed. What it lacks is written into `gaps`."""
    copy = {name: value for name, value in data.items() if name in NetworkRequest.model_fields}
    if any(isinstance(data[name], list) for name in data.keys() - copy.keys()):
        # An unknown field that holds a list may be a list of links or shifts, misspelt.
        gaps.lists.update(name for name in (*LINK_LISTS, "shifts") if not data.get(name))
    bad_elements: dict[tuple[str, int], set[str]] = {}
    for field in bad_fields:
        group, position, name = [*field.split("."), "", ""][:3]
        is_list = group in _STAND_INS and isinstance(copy.get(group), list | tuple)
        if is_list and position.isdecimal() and int(position) < len(copy[group]):
            bad_elements.setdefault((group, int(position)), set()).add(name)
        else:
            copy.pop(group, None)
            gaps.lists.add(group)
    for group in {group for group, _ in bad_elements} & copy.keys():
        copy[group] = list(copy[group])
    for (group, at), names in bad_elements.items():
        if group in copy:
            copy[group][at] = _element_without(copy[group][at], names, group, at, gaps)
    copy.setdefault("sources", [_stand_in("sources", 0)])
    copy.setdefault("nodes", [])
    return copy


def _element_without(
    element: Any, names: set[str], group: str, at: int, gaps: Gaps
) -> dict[str, Any]:
    stand_in = _stand_in(group, at)
    kept = {}
    if isinstance(element, dict):
        kept = {name: value for name, value in element.items() if name not in names}
    gaps.fields[f"{group}.{at}"] = names | (stand_in.keys() - kept.keys())
    if "id" not in kept:
        gaps.ids.add(group)
    return stand_in | kept


def _stand_in(group: str, at: int) -> dict[str, Any]:
    id = {"id": f"({group}.{at})"} if group in LISTS_WITH_IDS else {}
    return id | _STAND_INS[group]
