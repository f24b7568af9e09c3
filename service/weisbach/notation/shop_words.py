"""The words in a shop's name for a pipe that say nothing about its bore or its rating.

A word belongs here only if pipes with and without it have the same dimensions. So "sewer",
"conduit", "DWV", "PVC-O" and makers' brands are left out on purpose, and so is "threaded", which
halves the rating of PVC.
"""

import re

from weisbach.notation.materials import plain_words

COLOURS = frozenset(
    plain_words(
        "white grey gray black blue green brown purple lilac violet red yellow orange clear "
        "branco branca cinza preta azul verde marrom roxo vermelho amarelo "
        "blanco blanca gris negra marron morado lila rojo amarillo"
    )
)
_OF_A_COLOUR = "colour color cor dark stripe stripes striped banda bandas lista listra franja"
_JOINTS = (
    "bell belled be end ends ended plain solvent sw swj weld cement glue glued socket socketed "
    "spigot gasket gasketed ring rubber rr rrj joint jointed slip selfit ringfit push fit "
    "butt fusion ponta bolsa junta elastica integrada removivel anel je jei jeri pb pbl pbs "
    "campana espiga union encolar encolada cementar pegar abocardado abocardada copa anillo "
    "goma liso lisa extremo extremos"
)
_USES = (
    "irrigation water potable drinking cold pressure pressurised pressurized supply mains main "
    "mainline submain agricultural agriculture agri farm reclaimed recycled use grade "
    "agua potavel fria pressao presion agricola uso abastecimento abastecimiento alimentario "
    "alimentaria hidraulico hidraulica conduccion aducao rede fixa linha"
)
_SALE = (
    "stick sticks length lengths long coil coils roll rolls piece per each straight rigid flexible "
    "barra barras vara varas rolo rolos rollo rollos bobina tramo tira metro por rigido rigida"
)
_MARKS = "nsf pw metric metrico isi aenor certified marked approved uv type tipo and y e"
NEUTRAL_WORDS = COLOURS | frozenset(
    plain_words(f"{_OF_A_COLOUR} {_JOINTS} {_USES} {_SALE} {_MARKS}")
)

# A list's heading may have any words, so there these are looked for: pipes with other walls.
OTHER_KINDS_OF_PIPE = re.compile(
    r"\b(?:pvc[ -]?[om]|[omc]-?pvc|oriented|orientado|sewer(?:age)?|drain(?:age)?|dwv|swr|conduit|"
    r"foam|cts|dips|sidr|esgoto|saneamiento|sanitari[oa]|alcantarillado|evacuacion|desague)\b"
)

# Such as "x 6 m", "20 ft" or "100'". No pipe's size is given in these units.
STICK_LENGTH = re.compile(
    r"(?:(?<![a-z])(?:x|×|l\s*=?)\s*|(?<![a-z\d.,/]))\d{1,4}(?:[.,]\d{1,3})?[\s-]*"
    r"(?:(?:m|mts?|mtrs?|metr[eo]s?|meters?|ft|feet|foot)(?![a-z\d/])|['’′](?!['’′]))"
)
