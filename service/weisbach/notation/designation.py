"""Takes apart a pipe's trade name, such as "Tubo PEAD PE100 Ø63 PN 16", in any order."""

import re
from dataclasses import dataclass, field

from weisbach.notation.materials import materials_in, plain_words
from weisbach.notation.numbers import FRACTION, parse_typed
from weisbach.notation.shop_words import STICK_LENGTH
from weisbach.notation.units import HEAD, PASCALS
from weisbach.notation.words import fold

_N = r"\d{1,6}(?:[.,]\d{1,4})?"
_SIZE = rf"(?<![a-z\d])({FRACTION}|{_N})"
_START, _GAP = r"(?<![a-z])", r"[\s.:=-]*"
_MM = r"\s*(?:mms?|mil+imet[a-z]+)(?![a-z])"
_INCH = (
    r"""[\s-]*(?:''|’’|′′|["”“″]|(?:in|inch|inches|pol|polegadas?|pulg|plg|pulgadas?)(?![a-z]))"""
)
_STANDARD = re.compile(
    rf"{_START}(?:(iso|nbr|astm|en|din|is|bs|ntp|asme|ansi){_GAP})+([a-z]?){_GAP}(\d{{3,5}})"
    r"(?![\d.,]*\s*(?:mm|x))(?:[:-]\d+(?![\d.,]*\s*(?:mm|x)))*"
)
_GRADE = re.compile(
    rf"{_START}(pe|pead|hdpe|pebd|ldpe)([ -]?)(32|40|63|80|100)(?![\d.,]|{_MM}|\s*x)"
)
_PRESSURE_UNIT = (
    r"(?:bar(?:es|s)?|atm|psi|[km]pa|m\.?c\.?a|kgf?\s*/\s*(?:cm2|sq\.?\s*cm)|kgf?(?!\s*/)|ksc)"
    r"(?![a-z])"
)
_CLASSES = {
    "schedule": rf"{_START}(?:sch(?:d|ed|edule)?|cedula|ced|escala){_GAP}(\d{{1,3}})(?!\d)",
    "sdr": rf"{_START}(?:s?dr|rde?){_GAP}({_N})",
    "pn": rf"{_START}pn{_GAP}({_N})(?![\d.,]*\s*{_PRESSURE_UNIT})",
    "class": rf"{_START}(?:class?e?|cl){_GAP}({_N})(?![\d.,]*\s*(?!psi){_PRESSURE_UNIT})"
    r"(?:\s*psi)?",
}
_RATING = re.compile(rf"(?:{_START}(?:pn|class?e?){_GAP})?({_N})[\s-]*({_PRESSURE_UNIT})")
_RD = re.compile(rf"{_START}rd{_GAP}\d")
# Steel tube is sold by its weight, or by a letter for it.
_LETTER_CLASS = re.compile(rf"{_START}(?:class?e?{_GAP}([abc])|([abc]){_GAP}class)(?![a-z])")
_WEIGHTS = {"a": "light", "b": "medium", "c": "heavy"}
_OUTSIDE = r"(?:o\.?d\.?|outside(?: diameter)?)(?![a-z])"
_WALL = re.compile(rf"{_START}(?:x|×|wall|pared|parede|espesor|espessura){_GAP}({_N})({_MM})?")
_NOMINALS = {
    "outside_mm": rf"{_START}{_OUTSIDE}{_GAP}{_SIZE}{_MM}|{_SIZE}{_MM}\s*{_OUTSIDE}",
    "outside_in": rf"{_START}{_OUTSIDE}{_GAP}{_SIZE}{_INCH}|{_SIZE}{_INCH}\s*{_OUTSIDE}",
    "dn": rf"{_START}dn{_GAP}(?:(\d{{1,4}}))(?![\d/]|{_INCH})(?:{_MM})?",
    "mm": rf"{_SIZE}{_MM}",
    "in": rf"{_SIZE}{_INCH}",
}
_RESPELLINGS = (
    ("[øØ⌀φΦ]", " "),
    (r"\bnsf[ /-]*(?:ansi[ -]*)?(?:14|61)\b", " "),  # a mark of approval, and no size
    (r"\b(?:awwa\W*)?c[ -]?900(?:-\d\d)?\b", "c900"),
    (r"\b(?:astm\W*)?b[ -]?88\b", "b88"),
    (r"\bo[ -]ring\b|\bt ?& ?c\b|\bc/(?=[a-z])", " "),  # joints
    (r"\bs-?(?=[48]0\b)", "sch "),
    (r"(?<=\d) ?#", " psi"),
    (r"\bpc ?(?=\d{3}\b)", "class "),  # a pressure class
    (r"\b(light|medium|heavy) (?:class|grade)\b|\bclass (light|medium|heavy)\b", r"\1\2"),
    (r"\bde?\.?(?=\d{2,3}(?!\d))", " "),  # d110 and DE110 are 110 mm
    (r"(?<![\d.,/])(\d{1,2}[05]|32)\s*nb\b", r"dn \1"),  # a nominal bore, in mm
)
_FILLERS = {"dia", "diam", "diameter", "diametro", "nominal", "size", "od", "nps", "nb", "dn", "mm"}
# Each names a common material, but a pipe with dimensions or ratings of its own.
_KINDS_OF_PIPE = frozenset({"defofo", "pba", "soldavel", "cpvc", "pe3408", "brass"})
_MEDIUM_DENSITY = frozenset({"mdpe", "pemd"})


@dataclass
class Designation:
    nominals: dict[str, float] = field(default_factory=dict)
    """By `dn`, `mm` or `in`; or by `outside_mm` or `outside_in`, where the name says so."""
    bare: list[str] = field(default_factory=list)
    """Numbers with nothing to say what they are."""
    classes: dict[str, float] = field(default_factory=dict)
    """By `schedule`, `sdr`, `pn`, `class` or `wall`, which is in mm."""
    rating: tuple[float, str] | None = None
    grade: str | None = None
    """Of polyethylene, such as `100`."""
    is_medium_density: bool = False
    """MDPE, which is of a lower grade than PE100."""
    says_rd: bool = False
    """The SDR is written RD, as in Mexico, where pipe made in inches is named in millimetres."""
    materials: set[str] = field(default_factory=set)
    words: set[str] = field(default_factory=set)
    """All the rest. What is given twice ends here too, so that it is never passed over."""


def pascals(rating: tuple[float, str]) -> float:
    value, unit = rating
    return float(HEAD.convert(value, unit)) * (1.0 if unit in PASCALS else 9806.65)


def read_designation(text: str, sized: bool = True) -> Designation:
    """`sized` is false for a series' name, where "PE 40" can only be a grade."""
    # Folding would run 1½ together as 11⁄2.
    spaced = re.sub(r"(?=[¼-¾⅐-⅞])", " ", text).replace("_", " ")
    scanner = _Scanner(fold(spaced))
    for pattern, plain in _RESPELLINGS:
        scanner.text = re.sub(pattern, plain, scanner.text)
    found = Designation(says_rd=bool(_RD.search(scanner.text)))
    while standard := scanner.take(_STANDARD):
        found.words |= {*re.findall("[a-z]{2,}", standard[0]), standard[2] + standard[3]} - {"en"}
    grade = scanner.take(_GRADE)
    if grade and (other := _GRADE.search(scanner.text)) and other[3] != grade[3]:
        found.words.add(other[0])
    if letter := scanner.take(_LETTER_CLASS):
        found.words.add(_WEIGHTS[letter[1] or letter[2]])
    for name, pattern in _CLASSES.items():
        if match := scanner.take(pattern):
            found.classes[name] = _number(match[1])
    if rating := scanner.take(_RATING):
        unit = "kgf/cm2" if rating[2].startswith("kg") else HEAD.find(rating[2]) or "bar"
        found.rating = _number(rating[1]), unit
    scanner.text = re.sub(r"(?<=mm)x", " x", scanner.text)
    scanner.take(STICK_LENGTH)
    if wall := scanner.take(_WALL):
        found.classes["wall"] = _number(wall[1])
    for name, pattern in _NOMINALS.items():
        if match := scanner.take(pattern):
            found.nominals[name] = _number(match[match.lastindex or 1])
    while bare := scanner.take(rf"{_SIZE}(?![a-z\d])"):
        found.bare.append(bare[1])
    if grade:
        scanner.text += f" {grade[1]}"
        if sized and grade[2] and int(grade[3]) < 80 and not (found.nominals or found.bare):
            found.bare.append(grade[3])
        else:
            found.grade = grade[3]
    words = [word for word in plain_words(scanner.text) if word != "irrigation"]
    found.materials, rest = materials_in(words)
    found.words |= (rest - _FILLERS) | _KINDS_OF_PIPE.intersection(words)
    found.is_medium_density = not _MEDIUM_DENSITY.isdisjoint(words)
    if "drip" in words and not (found.grade or found.rating or "pn" in found.classes):
        found.words.add("drip")
    return found


def names_a_size(text: str) -> bool:
    """A year, as in "PVC 2026", is none."""
    named = read_designation(text[:200])
    return bool(named.nominals) or any(len(each) < 4 or "/" in each for each in named.bare)


def _number(text: str) -> float:
    """NaN, which matches nothing, for such as 11/2."""
    try:
        return parse_typed(text.replace(",", "."))
    except ValueError:
        return float("nan")


def bare_numbers(texts: list[str]) -> list[float]:
    return [_number(text) for text in texts]


class _Scanner:
    def __init__(self, text: str) -> None:
        self.text = text

    def take(self, pattern: str | re.Pattern[str]) -> re.Match[str] | None:
        if match := re.search(pattern, self.text):
            self.text = f"{self.text[: match.start()]} ; {self.text[match.end() :]}"
        return match
