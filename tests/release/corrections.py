"""Each released answer that has changed: by release and example, the paths and the reason."""

_NEW_RIVALS = {"results.*.rank": "Nine more correlations take places in the ranking."}
_FAR = "An answer over 3 % from the baseline says so."
_OFF_NOMINAL = {"warnings.*_nominal_flow": "An outlet over 10 % from its nominal flow says so."}
_AUTO_IS_RANKED = {"results.*.rank": "`auto` takes a place in the ranking."}
_RIG_ERRORS = {
    "warnings.roughness_within_rig_error": "A roughness that a rig's usual errors could explain."
}

_NO_BARBS = {"*warnings.emitter_loss_left_out": "A drip line without its barbs' loss says so."}

_FULL_BILL = {
    "bill_of_materials": "The bill has reducers and end caps, sizes its fittings, and prices more."
}
_HEAD_AS_GIVEN = {"block.inlet_head": "A head that was given came back a nanometre higher."}
_BILLED = (
    "design",
    "a tree sized from a price list",
    "a tree of split pipes",
    "a tree with its pump's head chosen",
    "the orchard sized",
)

CORRECTIONS = {
    **{("2ee322d", example): _FULL_BILL for example in _BILLED},
    **{
        (release, example): _NO_BARBS
        for release in ("265b49f", "2ee322d")
        for example in ("lateral", "longest_lateral", "a lateral for a mean flow")
    },
    ("2ee322d", "block"): _NO_BARBS,
    ("2ee322d", "block_design"): _NO_BARBS | _FULL_BILL | _HEAD_AS_GIVEN,
    ("2ee322d", "a hillside with a pressure switch"): _NO_BARBS,
    ("265b49f", "evaluate"): _NEW_RIVALS,
    ("265b49f", "evaluate of a table"): _NEW_RIVALS,
    ("265b49f", "a pipe by a named method"): {"*warnings.far_from_baseline": _FAR},
    ("265b49f", "a pipe with its own C"): {
        "warnings.hazen_williams_disagrees": "A C that is given, but loses over 10 % more or less."
    },
    ("265b49f", "the longest compensating lateral"): {
        "*": "The line was so long that its last emitters were below their least head."
    },
    ("2ee322d", "list_plugins"): {"*.pipe_series": "There are more built-in series."},
    ("2ee322d", "the orchard"): _OFF_NOMINAL,
    ("2ee322d", "loops with every valve"): _OFF_NOMINAL,
    ("2ee322d", "other loops with every valve"): _OFF_NOMINAL,
    ("2ee322d", "evaluate"): _AUTO_IS_RANKED,
    ("2ee322d", "evaluate of a table"): _AUTO_IS_RANKED,
    ("2ee322d", "fit"): _RIG_ERRORS,
    ("2ee322d", "fit of a table"): _RIG_ERRORS,
    ("2ee322d", "inspect_table of a table"): {"fields": "A rig's readings can be mapped too."},
}

_PARTIAL = "It was any object. It is now typed, and takes all that the service takes."

# Each line of a release's surface.txt that the contract now puts otherwise: the new line, and why.
RESTATED = {
    "schema BlockRequest field opposite_lateral may be ['object', 'null']": (
        "schema BlockRequest field opposite_lateral may be OppositeLateralRequest",
        _PARTIAL,
    ),
    "schema BlockShape field opposite_lateral may be ['object', 'null']": (
        "schema BlockShape field opposite_lateral may be OppositeLateralRequest",
        _PARTIAL,
    ),
    "operation post /v1/pipe/batch parameter available_diameters may be a list of Length": (
        "operation post /v1/pipe/batch parameter available_diameters may be a list of string",
        "A Length may be an object, which the service never took in a query.",
    ),
}
