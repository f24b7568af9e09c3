"""Where an answer is no longer what a release gave. It may gain fields and catalogue entries."""

import math

# Words for people. They must still be there, and may say it better.
PROSE = {"message", "reason", "convention", "citation", "note", "doi", "error", "version"}
PROSE |= {"source", "roughness_source", "hazen_williams_source"}


def differences(old, new, path=""):
    """Paths such as `results.colebrook.rank`."""
    name = path.rpartition(".")[2]
    if name in PROSE:
        if old and not new:
            yield path
    elif isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            inner = f"{path}.{key}".lstrip(".")
            yield from differences(value, new[key], inner) if key in new else [inner]
    elif isinstance(old, list) and isinstance(new, list):
        yield from _in_lists(old, new, path, name)
    elif isinstance(old, float) and isinstance(new, int | float):
        # Percentages are differences of near numbers, so their last digits are noise.
        noise = 1e-9 if "percent" in name else 0.0
        # A network's heads converge to some nanometres, which shows in a small difference of them.
        if name in ("pressure_head_m", "head_loss_m", "value") and path.startswith(
            ("shifts", "checks")
        ):
            noise = 1e-8
        if not math.isclose(old, new, rel_tol=1e-8, abs_tol=noise):
            yield path
    elif old != new:
        yield path


def _in_lists(old, new, path, name):
    if name == "warnings":
        old, new = ({each["code"]: each for each in side} for side in (old, new))
        yield from (f"{path}.{code}" for code in new.keys() - old.keys())
        yield from differences(old, new, path)
    elif name == "correlations" and all(isinstance(each, str) for each in old):
        yield from (f"{path}.{each}" for each in old if each not in new)
    elif key := _key_of(old):
        yield from differences(*({each[key]: each for each in side} for side in (old, new)), path)
    elif len(old) != len(new):
        yield path
    else:
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, f"{path}.{index}".lstrip("."))


def _key_of(entries):
    """What names the entries of a listing. A batch's rows have only their order."""
    if entries and all(isinstance(each, dict) and "flow_m3_s" not in each for each in entries):
        for key in ("id", "correlation", "name"):
            if key in entries[0] and "regime" not in entries[0]:
                return key
    return None
