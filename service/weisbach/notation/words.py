"""Words without their case and accents, and slips in typing them."""

import difflib
import re
import unicodedata
from collections.abc import Iterable


def fold(text: str) -> str:
    """One spelling for Diâmetro, DIAMETRO and diámetro."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(each for each in letters if not unicodedata.combining(each))


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold(text))


def yes_or_no(text: str) -> bool | None:
    answer = fold(text).strip()
    if answer in ("yes", "y", "true", "x", "1", "sim", "si", "verdadeiro", "verdadero"):
        return True
    return False if answer in ("no", "n", "false", "0", "nao", "falso") else None


def synonyms(table: dict[str, str]) -> dict[str, str]:
    """From each word, and the others for it between spaces, to a lookup of all of them."""
    return {other: word for word, others in table.items() for other in (word, *others.split())}


def respelt(word: str, known: Iterable[str]) -> str:
    """The known word that this is a slip for, or else itself. Short words and numbers that differ
    by a letter are different things."""
    if len(word) < 3 or not word.isalpha():
        return word
    alike = [each for each in known if len(each) > 3 and each[0] == word[0]]
    return next(iter(difflib.get_close_matches(word, alike, n=1, cutoff=0.8)), word)
