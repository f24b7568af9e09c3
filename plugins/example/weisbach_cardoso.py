"""An example plugin. It works installed, or as this one file in WEISBACH_PLUGIN_DIR."""

from weisbach import Correlation, Validity, hookimpl


@hookimpl
def weisbach_correlations() -> list[Correlation]:
    return [
        Correlation(
            id="cardoso_2008",
            name="Cardoso 2008",
            function=lambda reynolds, relative_roughness: 0.300 * reynolds**-0.25,
            equation="f = 0.300 Re^−0.25",
            validity=Validity(reynolds=(6000, 72000), regimes=["turbulent_smooth"]),
            citation="Cardoso, Frizzone and Rezende (2008), Acta Sci. Agron. 30(3), 299-305; "
            "through public implementations",
            note="Measured on polyethylene pipe of 10 to 19.7 mm bore. It ignores roughness.",
        )
    ]
