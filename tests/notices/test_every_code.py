"""Every warning is raised by a real request, and keeps the promises of docs/warnings.md."""

import re
from dataclasses import asdict
from functools import cache
from string import Formatter

import pytest

import weisbach
from tests.support.warned import EXAMPLES, Upload
from weisbach.notices.catalogue import CODES, KINDS, PHRASES, WORDINGS
from weisbach.notices.speech import speech_for

# They take a network that the solver fails on.
WITHOUT_EXAMPLE = {
    "not_checked_when_shut.unsolved",
    "transitional_flow.unknown",
    "not_proven_best.optimiser",
    "time_limit_reached.shutdown",  # tests/server/test_searches.py raises it
}
# The catalogue's meanings say when these differ from their usual severity.
OTHER_SEVERITIES = {
    "transitional_flow.slight": "note",
    "no_exact_solution.segment": "note",
    "beyond_pump_curve.min_flow": "failure",
}
# These messages name a field of the request, or describe a correlation's range, in English.
FIELDS_NAMED = {
    "out_of_range": {"to", "or", "turbulent", "smooth", "flow"},
    "fields_not_used.rig": {"length"},
    "unread_column.twice": {"diameter"},
    "unread_column.every_row": {"roughness"},
    "doubtful_column.prices": {"rating"},
    "price_rows_left_out": {
        "it",
        "has",
        "more",
        "cells",
        "than",
        "the",
        "header",
        "quote",
        "commas",
    },
}

PORTUGUESE = speech_for("pt", "us")
NETWORKS = [
    key
    for key, each in EXAMPLES.items()
    if getattr(each, "func", None) is weisbach.network and not each.args
]

every_example = pytest.mark.parametrize("key", EXAMPLES)


@pytest.fixture(scope="module")
def answer_to(client):
    """An example's `warnings` as JSON has them, with its `passes` or its rows' `results`."""

    @cache
    def answer(key, lang="en", units="metric"):
        example = EXAMPLES[key]
        if isinstance(example, Upload):
            response = client.post(
                example.path,
                data=example.data,
                headers={"Accept": "application/json", "Accept-Language": lang},
                query_string=example.options | {"units": units},
            )
            assert response.status_code == 200, response.text
            return response.json
        with weisbach.worded_in(lang, units):
            result = example()
        verdict = {"passes": result.passes} if hasattr(result, "passes") else {}
        return {"warnings": [asdict(each) for each in result.warnings], **verdict}

    return answer


def code_of(key):
    return key.partition(".")[0]


def warning_in(answer, key):
    """A table of pipes has a row's details in that row's own warnings."""
    [found] = [each for each in answer["warnings"] if each["code"] == code_of(key)]
    if found.get("rows") and "results" in answer:
        return warning_in(answer["results"][found["rows"][0]], key)
    return found


def says(message, wording):
    """Whether the message has this wording, with any figures."""
    pieces = Formatter().parse(wording)
    return re.search(
        "".join(re.escape(text) + ".+" * bool(name) for text, name, *_ in pieces), message
    )


def prose_words(text):
    """Without figures, and without what is quoted from a request or is to be typed into one."""
    return set(re.findall(r"\w+", re.sub(r"{.*?}|`.*?`|\".*?\"|(?<!\w)'.*?'", " ", text)))


@cache
def english_words():
    """The catalogue's words that its Portuguese lacks. "in" is also the inch."""
    texts = [*WORDINGS.values(), *PHRASES.values(), *KINDS.values()]
    portuguese = {word for each in texts for word in prose_words(PORTUGUESE.translated(each))}
    english = {word for each in texts for word in prose_words(each)} - portuguese - {"in"}
    return {word for word in english if word.isalpha() and word.islower()}


def test_every_code_has_an_example():
    assert {code_of(key) for key in EXAMPLES} == {each.code for each in weisbach.warning_codes()}


def test_every_wording_has_an_example():
    assert EXAMPLES.keys() == WORDINGS.keys() - WITHOUT_EXAMPLE


@every_example
def test_it_is_raised_once_with_its_wording_and_its_severity(answer_to, key):
    answer = answer_to(key)
    codes = [each["code"] for each in answer["warnings"]]
    assert code_of(key) in codes
    assert len(codes) == len(set(codes))
    warning = warning_in(answer, key)
    assert says(warning["message"], WORDINGS[key])
    assert warning["severity"] == OTHER_SEVERITIES.get(key, CODES[code_of(key)].severity)


@every_example
def test_failures_come_first_and_decide_the_verdict(answer_to, key):
    answer = answer_to(key)
    failing = [each["severity"] == "failure" for each in answer["warnings"]]
    assert failing == sorted(failing, reverse=True)
    if "passes" in answer:
        assert answer["passes"] is not any(failing)


@every_example
def test_no_figure_is_missing_from_a_message(answer_to, key):
    for answer in (answer_to(key), answer_to(key, "pt", "us")):
        for each in (*answer["warnings"], warning_in(answer, key)):
            assert not re.search(r"[{}]|\b(None|nan|inf)\b", each["message"])


@every_example
def test_the_worst_place_is_first(answer_to, key):
    answer = answer_to(key)
    for each in (*answer["warnings"], warning_in(answer, key)):
        places = each.get("places", [])
        figures = [(place["value"], place["limit"]) for place in places]
        excesses = [abs(pair[0] - pair[1]) for pair in figures if None not in pair]
        assert excesses == sorted(excesses, reverse=True)
        assert each.get("place_count", 0) == len(places)


@pytest.mark.parametrize("key", NETWORKS)
def test_a_network_has_each_place_that_is_named(answer_to, key):
    request = EXAMPLES[key].keywords
    for warning in answer_to(key)["warnings"]:
        for place in warning["places"]:
            if place["kind"] != "network":
                assert place["id"] in [each["id"] for each in request[place["kind"] + "s"]], place


@every_example
def test_only_the_messages_change_with_the_language(answer_to, key):
    english, portuguese = answer_to(key), answer_to(key, "pt", "us")
    for first, second in zip(english["warnings"], portuguese["warnings"], strict=True):
        assert first["message"] != second["message"]
        assert first | {"message": ""} == second | {"message": ""}
    assert says(warning_in(portuguese, key)["message"], PORTUGUESE.translated(WORDINGS[key]))


@every_example
def test_no_english_is_left_in_portuguese(answer_to, key):
    message = warning_in(answer_to(key, "pt", "us"), key)["message"]
    assert prose_words(message) & english_words() <= FIELDS_NAMED.get(key, set()), message
