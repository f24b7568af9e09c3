"""The translations of the warnings, and the script that keeps them up to date."""

import re
import runpy
import sys
from pathlib import Path
from string import Formatter

import pytest
from babel.messages.pofile import read_po

import weisbach
from weisbach.notices import speech, wording
from weisbach.notices.catalogue import CODES, KINDS, PHRASES, WORDINGS

SCRIPT = Path(__file__).parents[2] / "scripts" / "languages.py"
FILES = {path.stem: path for path in sorted(speech.FOLDER.glob("*.po"))}
TEXTS = {
    *PHRASES.values(),
    *KINDS.values(),
    *WORDINGS.values(),
    *(entry.meaning for entry in CODES.values()),
}
SAMPLES = {"": "sample", "quoted": "night", "ids": ["a", "b"]}
# Field names, quoted values, and EPANET's sections and keywords.
TO_TYPE = re.compile(
    r"""`[^`]+`|"[^"]+"|'[a-z]+'|\[[A-Z]+\]"""
    r"|\b(?:NODE|LINK|OPEN|CLOSED|HEAD|POWER|DISABLED|MULT|GPV)\b"
)


def translations(path):
    with path.open("rb") as file:
        return {each.id: "" if each.fuzzy else each.string for each in read_po(file) if each.id}


def placeholders(text):
    return sorted((name, kind) for _, name, kind, _ in Formatter().parse(text) if name is not None)


def too_fast():
    """7 L/s in a bore of 50 mm is 3.565 m/s. At 0.3048 m to the foot, that is 11.70 ft/s, and the
    limit of 2.5 m/s is 8.202 ft/s."""
    answer = weisbach.pipe_head_loss(flow="7 L/s", diameter="50 mm", length="10 m", material="pvc")
    return next(each for each in answer.warnings if each.code == "high_velocity")


def forget_languages():
    speech.languages.cache_clear()
    speech._translations.cache_clear()
    wording._pieces.cache_clear()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(speech, "FOLDER", tmp_path)
    forget_languages()
    yield tmp_path
    forget_languages()


@pytest.fixture
def run_script(folder, monkeypatch, capsys):
    def run(*arguments):
        monkeypatch.setattr(sys, "argv", [str(SCRIPT), *arguments])
        runpy.run_path(str(SCRIPT), run_name="__main__")
        return capsys.readouterr().out

    return run


def test_portuguese_and_spanish_are_there():
    assert {"en", "es", "pt"} <= set(speech.languages())


@pytest.mark.parametrize("language", FILES)
def test_a_language_has_every_text_and_no_stale_one(language):
    found = translations(FILES[language])
    assert set(found) == TEXTS, "Run scripts/languages.py."
    assert [english for english, translated in found.items() if not translated] == []


@pytest.mark.parametrize("language", FILES)
def test_a_translation_keeps_the_placeholders_and_their_kinds(language):
    for english, translated in translations(FILES[language]).items():
        assert placeholders(translated) == placeholders(english), english


@pytest.mark.parametrize("language", FILES)
def test_a_translation_keeps_what_is_to_be_typed(language):
    for english, translated in translations(FILES[language]).items():
        assert sorted(TO_TYPE.findall(translated)) == sorted(TO_TYPE.findall(english)), english


@pytest.mark.parametrize("units", ["metric", "us"])
@pytest.mark.parametrize("language", ["en", *FILES])
def test_every_wording_can_be_worded(language, units):
    spoken = speech.speech_for(language, units)
    for english in [*PHRASES.values(), *WORDINGS.values()]:
        figures = {name: SAMPLES.get(kind, 12.5) for name, kind in placeholders(english)}
        text = wording.worded(english, figures, spoken)
        assert text, english
        assert "{" not in text, english


def test_an_answer_in_portuguese_has_a_decimal_comma():
    with weisbach.worded_in("pt"):
        warning = too_fast()
    assert "A velocidade é de 3,565 m/s, acima do limite de 2,5 m/s." in warning.message


def test_an_answer_in_spanish_and_us_units():
    with weisbach.worded_in("es", "us"):
        warning = too_fast()
    assert "La velocidad es de 11,7 ft/s, por encima del límite de 8,202 ft/s." in warning.message


@pytest.mark.parametrize(("language", "units"), [("pt", "metric"), ("es", "us")])
def test_the_places_stay_in_si(language, units):
    with weisbach.worded_in(language, units):
        warning = too_fast()
    (place,) = warning.places
    assert warning.unit == "m/s"
    assert place.value == pytest.approx(3.565, abs=1e-3)
    assert place.limit == 2.5


def test_mexico_has_a_decimal_point():
    with weisbach.worded_in("es-MX"):
        warning = too_fast()
    assert "La velocidad es de 3.565 m/s, por encima del límite de 2.5 m/s." in warning.message


def test_a_file_in_the_folder_adds_a_language(folder):
    (folder / "fr.po").write_text(
        f'msgid "{WORDINGS["high_velocity"]}"\n'
        'msgstr "La vitesse de {value:velocity} dépasse {limit:velocity}."\n',
        "utf-8",
    )
    assert speech.languages() == ["en", "fr"]
    with weisbach.worded_in("fr"):
        assert "La vitesse de 3,565 m/s dépasse 2,5 m/s." in too_fast().message
        untranslated = weisbach.warning_codes()
    assert untranslated == weisbach.warning_codes()


@pytest.mark.parametrize("language", FILES)
def test_the_script_leaves_a_current_file_as_it_is(language, folder, run_script):
    copy = folder / f"{language}.po"
    copy.write_bytes(FILES[language].read_bytes())
    assert run_script() == f"{language}.po: 0 untranslated\n"
    assert copy.read_text("utf-8") == FILES[language].read_text("utf-8")


def test_the_script_starts_a_language(folder, run_script):
    assert run_script("fr") == f"fr.po: {len(TEXTS)} untranslated\n"
    assert translations(folder / "fr.po") == dict.fromkeys(TEXTS, "")


def test_the_script_keeps_translations_and_drops_stale_texts(folder, run_script):
    path = folder / "fr.po"
    path.write_text(
        'msgid "pump"\nmsgstr "pompe"\n\n'
        '#, fuzzy\nmsgid "valve"\nmsgstr "vanne"\n\n'
        'msgid "gone"\nmsgstr "parti"\n',
        "utf-8",
    )
    assert run_script() == f"fr.po: {len(TEXTS) - 1} untranslated\n"
    written = path.read_text("utf-8")
    assert '#. kinds.pump\nmsgid "pump"\nmsgstr "pompe"\n' in written
    assert '#, fuzzy\nmsgid "valve"\nmsgstr "vanne"\n' in written
    assert "parti" not in written


@pytest.mark.parametrize("code", ["en", "pt-BR", "french"])
def test_the_script_refuses_a_code_that_would_never_be_used(code, folder, run_script):
    with pytest.raises(SystemExit):
        run_script(code)
    assert list(folder.iterdir()) == []
