"""The words that column titles are made of, in English, Portuguese and Spanish."""

from weisbach.notation import rig_units, units
from weisbach.notation.units import Dimension
from weisbach.notation.words import synonyms

Dimensions = dict[str, Dimension]

DIMENSIONS: Dimensions = {
    "flow": units.FLOW,
    "velocity": units.VELOCITY,
    "max_velocity": units.VELOCITY,
    **dict.fromkeys(
        ("diameter", "outside_diameter", "wall_thickness", "nominal_size"), units.LENGTH
    ),
    **dict.fromkeys(("size", "length", "equivalent_length", "roughness"), units.LENGTH),
    **dict.fromkeys(("head_loss", "fixed_loss", "class", "pn"), units.HEAD),
    "temperature": units.TEMPERATURE,
    "kinematic_viscosity": units.KINEMATIC_VISCOSITY,
    "dynamic_viscosity": units.DYNAMIC_VISCOSITY,
    "density": units.DENSITY,
    "gravity": units.ACCELERATION,
}
# In a table of measurements, whose further titles are in `rig_headings.py`.
RIG_DIMENSIONS: Dimensions = DIMENSIONS | {
    "volume": rig_units.VOLUME,
    "time": rig_units.TIME,
    **dict.fromkeys(("head_loss", "inlet_head", "outlet_head"), rig_units.READING),
}
RIG_NAMES = ("volume", "time", "inlet_head", "outlet_head", "fanning_friction_factor")
CLASSES = ("class", "pn", "sdr", "schedule")
TEXTS = frozenset(
    {"material", "fittings", "method", "formula", "series", "size", "nominal_size", *CLASSES}
)

WORDS = synonyms(
    {
        "flow": "flows flowrate discharge disch vazao caudal gasto descarga",
        "velocity": "vel veloc speed velocidade velocidad",
        "diameter": "dia diam diametro ø φ ⌀",
        "inside": "inner internal int interno interna interior",
        "outside": "outer external ext externo externa exterior",
        "nominal": "nom commercial comercial",
        "size": "bitola tamanho tamano calibre",
        "wall": "parede pared",
        "thickness": "thk espessura espesor esp",
        "class": "classe clase timbraje",
        "schedule": "sch sched cedula",
        "sdr": "dr rd rde",
        "series": "serie",
        "length": "len lgth comprimento comp compr longitud long largo extensao",
        "equivalent": "eq equiv equivalente",
        "roughness": "rough rug rugos rugosidade rugosidad aspereza",
        "relative": "rel relativa ratio",
        "eps": "ε epsilon",
        "loss": "losses perda perdas perdida perdidas drop caida queda",
        "head": "carga",
        "pressure": "press pressao presion",
        "friction": "frictional atrito friccion rozamiento continua distribuida",
        "minor": "local localizada localizadas singular singulares menores menor secundarias",
        "percent": "percentage pct porcentagem percentual porcentaje",
        "fixed": "fixa fija filter filtro",
        "unit": "unitaria gradient gradiente",
        "max": "maximum maxima maximo limit limite allowable allowed permissible "
        "admissivel admisible",
        "temperature": "temp temperatura",
        "viscosity": "visc viscosidade viscosidad",
        "kinematic": "cinematica",
        "dynamic": "dinamica",
        "density": "densidade densidad",
        "gravity": "gravidade gravedad",
        "material": "matl mat moc",
        "fittings": "fitting conexoes acessorios accesorios pecas piezas",
        "method": "metodo",
        "coefficient": "coef coeff coeficiente factor fator value",
        "hazen": "hw",
        "reynolds": "rey",
        "number": "no n numero num",
        "sum": "σ soma suma",
        "delta": "δ",
        "lambda": "λ",
        "nu": "ν",
        "mu": "μ",
        "rho": "ρ",
        "": "of the in en em de del da do dos das pipe pipes piping tube tubing tubo tuberia "
        "tubulacao line linha linea main mainline lateral section segment run trecho tramo water "
        "agua fluid design projeto diseno rate mean average avg media actual real measured medido "
        "medida exp absolute abs absoluta total type tipo adotado adoptado williams especiais",
    }
)

# Each field's names. Their order is free, and any of its symbols may stand beside them.
NAMES = {
    "reynolds": "re, nre, reynolds, reynolds number, re number",
    "relative_roughness": "relative roughness, rr, e d, ed, k d, ks d, eps d",
    "darcy_friction_factor": "f, fd, lambda, darcy, darcy f, friction coefficient, "
    "darcy friction coefficient",
    "flow": "q, flow",
    "velocity": "velocity, flow velocity",
    "max_velocity": "max velocity",
    "diameter": "diameter",
    "bore": "bore, inside diameter, bore diameter",
    "outside_diameter": "outside diameter",
    "nominal_size": "dn, nps, nb, nominal, nominal diameter, nominal size, nominal bore",
    "size": "size",
    "wall_thickness": "thickness, wall thickness",
    "class": "class, pressure class, rating, pressure rating, class sdr, class schedule, "
    "schedule sdr",
    "pn": "pn, nominal pressure, class pn",
    "sdr": "sdr",
    "schedule": "schedule",
    "series": "series",
    "length": "length",
    "equivalent_length": "leq, equivalent length, equivalent length fittings",
    "roughness": "roughness, eps, wall roughness, equivalent roughness",
    "material": "material",
    "head_loss": "hf, head loss, friction loss, friction head loss, pressure loss, max head loss, "
    "max loss, max pressure loss, max friction loss, unit loss, unit head loss, hydraulic unit",
    "fixed_loss": "fixed loss, fixed head loss",
    "minor_loss_coefficient": "k, sum k, k coefficient, minor loss k, loss coefficient, "
    "minor loss coefficient, fittings k, minor k",
    "minor_loss_percent": "minor loss percent, minor percent, fittings percent, "
    "fittings loss percent, minor head loss percent",
    "hazen_williams_c": "c, c coefficient, hazen, hazen coefficient, h w c",
    "manning_n": "manning, manning number, manning s number, manning coefficient",
    "fittings": "fittings",
    "method": "method",
    "formula": "formula",
    "formula_coefficient": "formula coefficient",
    "temperature": "temperature",
    "kinematic_viscosity": "kinematic viscosity",
    "dynamic_viscosity": "dynamic viscosity",
    "density": "density, massa especifica",
    "gravity": "gravity",
}
# Too short or too common to trust alone: these count only with a unit of the right kind.
SYMBOLS = {
    "reynolds": "re",
    "relative_roughness": "e d, eps d, k d",
    "darcy_friction_factor": "f, lambda",
    "flow": "q",
    "velocity": "v, u",
    "max_velocity": "v max, vmax",
    "diameter": "d",
    "bore": "di, id, i d, d inside, dint, inside",
    "outside_diameter": "od, o d, d outside, dext, outside, de",
    "nominal_size": "dn",
    "wall_thickness": "wall",
    "length": "l",
    "equivalent_length": "le, leq, l equivalent",
    "roughness": "e, eps, k, ks",
    "head_loss": "h, hl, hf, j, loss, friction, delta p, dp, delta h, dh",
    "minor_loss_coefficient": "k",
    "hazen_williams_c": "c",
    "temperature": "t",
    "kinematic_viscosity": "nu, viscosity",
    "dynamic_viscosity": "mu, viscosity",
    "density": "rho",
    "gravity": "g",
}
# As often a rise or a pressure as a loss; and e is also a wall's espessura.
DOUBTFUL = {"h", "delta h", "dh", "e"}

# An unread column with one of these may have been meant to count.
HYDRAULIC = {
    *("flow", "velocity", "diameter", "length", "roughness", "loss", "head", "pressure", "bore"),
    *("temperature", "viscosity", "density", "material", "fittings", "friction", "thickness"),
    *("reynolds", "hazen", "manning", "schedule", "sdr", "pn", "dn", "coefficient", "size"),
    *("elevation", "rise", "slope", "desnivel", "cota", "declividade", "pendiente", "altura"),
    *("valve", "valves", "valvula", "valvulas", "elbow", "elbows", "bends", "tees", "curvas"),
    *("codos", "outlets", "saidas", "salidas", "emitters", "emissores", "goteros"),
}
