"""Brings each language's .po file up to date with the catalogue of warnings.

    python scripts/languages.py       updates every language
    python scripts/languages.py fr    also starts French

A new text is added untranslated, and a text that the catalogue no longer has is dropped.
"""

import argparse
from io import BytesIO
from pathlib import Path

from babel import localedata
from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

from weisbach.notices.catalogue import CODES, KINDS, PHRASES, WORDINGS
from weisbach.notices.speech import ENGLISH, FOLDER

# Babel's own header has the time of the run, and blanks for a translator's name and address.
HEADER = r"""{comment}
msgid ""
msgstr ""
"Language: {language}\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=utf-8\n"
"Content-Transfer-Encoding: 8bit\n"

"""
NEW_FILE = "# Weisbach's warnings. Say here how this translation was made and reviewed."
WIDTH = 100


def keys_by_text() -> dict[str, list[str]]:
    """Each English text, in the catalogue's order, with the keys that have it."""
    texts = {f"phrases.{name}": text for name, text in PHRASES.items()}
    texts |= {f"kinds.{name}": text for name, text in KINDS.items()}
    for code, entry in CODES.items():
        texts[f"codes.{code}.meaning"] = entry.meaning
        for key, wording in WORDINGS.items():
            its_code, _, case = key.partition(".")
            if its_code == code:
                texts[f"codes.{code}.cases.{case}" if case else f"codes.{code}.wording"] = wording
    keys: dict[str, list[str]] = {}
    for key, text in texts.items():
        keys.setdefault(text, []).append(key)
    return keys


def update(path: Path) -> int:
    """Returns how many texts are untranslated. A fuzzy one counts, since it is not used."""
    old = read_po(BytesIO(path.read_bytes())) if path.exists() else Catalog(header_comment=NEW_FILE)
    new = Catalog()
    untranslated = 0
    for text, keys in keys_by_text().items():
        message = new.add(text, "", auto_comments=keys)
        # Babel takes "10 % from" for a %-format, which a translator's editor would then enforce.
        message.flags.discard("python-format")
        if known := old.get(text):
            message.string = known.string
            message.user_comments = known.user_comments
            if known.fuzzy:
                message.flags.add("fuzzy")
        if message.fuzzy or not message.string:
            untranslated += 1
    header = HEADER.format(comment=old.header_comment, language=path.stem)
    entries = BytesIO()
    write_po(entries, new, width=WIDTH, no_location=True, omit_header=True)
    path.write_text(header + entries.getvalue().decode().rstrip() + "\n", "utf-8", newline="\n")
    return untranslated


def main() -> None:
    parser = argparse.ArgumentParser(description="Updates the .po files from the catalogue.")
    parser.add_argument("language", nargs="?", help="the code of a language to start, such as fr")
    language = parser.parse_args().language
    paths = set(FOLDER.glob("*.po"))
    if language:
        is_code = language.isalpha() and language.islower() and localedata.exists(language)
        if not is_code or language == ENGLISH:
            parser.error("give the code of a language other than English, without a region")
        FOLDER.mkdir(exist_ok=True)
        paths.add(FOLDER / f"{language}.po")
    for path in sorted(paths):
        print(f"{path.name}: {update(path)} untranslated")


if __name__ == "__main__":
    main()
