"""Titles that give no field: plain labels, and columns that are easily taken for a field."""

import re
from typing import Literal

from weisbach.notation.headings import MAX_TITLE, bracketed, read_unit, title_words
from weisbach.notation.units import is_unit
from weisbach.notation.words import words_of

# All are in the singular, since "No. of pipes" and "Laterals" are counts.
_LABELS = frozenset(
    words_of(
        "id name label code ref reference key tag item no nr num number serial sl sr index idx row "
        "order unnamed sku part article product catalogue catalog cat ean upc hsn "
        "pipe reach section segment line link branch lateral main route zone sector block plot "
        "field farm project job station peg node point junction from to start end upstream "
        "downstream shift run test trial case sample scenario date day year page sheet "
        "note notes comment comments remark remarks description brand maker supplier colour color "
        "nome nombre codigo cod referencia numero nro ordem orden artigo articulo produto producto "
        "trecho tramo tubo tuberia tubulacao linha linea ramal setor zona parcela talhao lote "
        "bloco bloque projeto proyecto nudo nodo ponto punto de para desde hasta "
        "origem origen destino "
        "montante jusante inicio fim fin inicial final turno ensaio ensayo teste prueba caso "
        "amostra muestra data fecha dia ano nota notas obs observacao observacoes observacion "
        "observaciones descricao descripcion marca fabricante cor"
    )
)
_OF = frozenset({"do", "da", "del"})

Lookalike = Literal["demand", "outlet_flow", "chainage"]
_DEMANDS = frozenset(
    words_of("demand demands demanda demandado demandada consumo consumption draw outflow offtake")
)
_OUTLETS = frozenset(
    words_of(
        "per por each cada sprinkler sprinklers emitter emitters dripper outlet nozzle hydrant "
        "aspersor emissor emisor gotero gotejador bocal boquilla hidrante"
    )
)
_DISTANCES = frozenset(words_of("chainage chainages stationing progresiva progressiva abscisa"))
_MAY_BE_DISTANCES = frozenset(words_of("station estaca ch pk"))
_CUMULATIVE = frozenset(words_of("cumulative cum accumulated acumulada acumulado acum"))


def is_label(title: str) -> bool:
    """Whether a column of this title names its rows, even if it does so by numbers."""
    title = title[:MAX_TITLE].replace("º", "o").replace("°", "o")
    if title.strip() == "#":
        return True
    if any(map(is_unit, bracketed(title))):
        return False
    words = words_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title))
    named = {each for each in words if each not in _OF and not each.isdecimal()}
    if len(named) > 1:
        named -= {"n", "s"}  # as in "N. trecho" and "S. No."
    return bool(named) and named <= _LABELS


def lookalike(title: str) -> Lookalike | None:
    """What a column holds, if it has a flow's or a length's unit but is not a pipe's own."""
    title = title[:MAX_TITLE]
    words, meant = set(words_of(title)), set(title_words(title))
    units = [*bracketed(title), *title.split()[-1:]]
    if words & _DEMANDS:
        return "demand"
    if words & _OUTLETS and ("flow" in meant or any(read_unit("flow", each) for each in units)):
        return "outlet_flow"
    has_length = "length" in meant or any(read_unit("length", each) for each in units)
    is_running = words & _CUMULATIVE and not meant & {"loss", "hf", "head", "h"}
    if words & _DISTANCES or (has_length and (is_running or words & _MAY_BE_DISTANCES)):
        return "chainage"
    return None
