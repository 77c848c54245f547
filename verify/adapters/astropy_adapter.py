"""astropy.cosmology, version 5 and later. It states no accuracy, so the audit's default holds."""

import math
from functools import cache
from typing import Any

from protocol import Model, needing, serve

with needing("astropy and scipy"):
    import astropy
    import scipy  # noqa: F401 (astropy would miss it only at each distance)
    from astropy.cosmology import FlatLambdaCDM, LambdaCDM, w0waCDM


@cache
def cosmology(model: Model) -> Any:
    common = {"H0": model.H0, "Om0": model.omega_m, "Neff": 0, "Tcmb0": 0.0}
    if model.omega_r > 0:
        # Radiation can only be given as the temperature of the photons.
        at_one_kelvin = FlatLambdaCDM(model.H0, 0.3, Tcmb0=1).Ogamma0
        common["Tcmb0"] = (model.omega_r / at_one_kelvin) ** 0.25
    if (model.w0, model.wa) != (-1, 0):
        return w0waCDM(Ode0=model.omega_lambda, w0=model.w0, wa=model.wa, **common)
    if model.omega_k == 0:
        return FlatLambdaCDM(**common)
    return LambdaCDM(Ode0=model.omega_lambda, **common)


def answer(quantity: str, model: Model, z1: float, z2: float) -> float | None:
    universe = cosmology(model)
    # Towards a lower redshift astropy's transverse distances are negative by convention.
    sign = math.copysign(1, z2 - z1)
    if quantity == "angular":
        # Version 8 deprecates the first name.
        between = getattr(
            universe, "angular_diameter_distance_z1z2", universe.angular_diameter_distance
        )
        return sign * float(between(z1, z2).value)
    functions = {
        "proper": (universe.comoving_distance, 1),
        "transverse": (universe.comoving_transverse_distance, sign),
        "luminosity": (universe.luminosity_distance, sign),
        "modulus": (universe.distmod, 1),
        "scale": (universe.kpc_proper_per_arcmin, sign / 60),
        "light_travel": (universe.lookback_time, 1),
        "age": (universe.age, 1),
        "volume": (universe.comoving_volume, 1),
        "volume_element": (universe.differential_comoving_volume, 4 * math.pi),
    }
    if z1 != 0 or quantity not in functions:
        return None
    function, factor = functions[quantity]
    return factor * float(function(z2).value)


if __name__ == "__main__":
    serve(f"astropy {astropy.__version__}", answer)
