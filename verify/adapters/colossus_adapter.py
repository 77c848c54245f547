"""Colossus's exact routines, without interpolation. No accuracy is stated for them, so the audit's
default holds."""

import math
from functools import cache
from importlib.metadata import version
from typing import Any

from protocol import JULIAN_YEAR, Model, needing, serve

with needing("colossus"):
    from colossus.cosmology.cosmology import Cosmology
    from colossus.utils import constants


@cache
def cosmology(model: Model) -> Any:
    common = {"name": "audit", "H0": model.H0, "Om0": model.omega_m, "Ode0": model.omega_lambda}
    common |= {"Ob0": 0, "sigma8": 1, "ns": 1, "Neff": 0, "interpolation": False, "persistence": ""}
    common |= {"flat": model.omega_k == 0, "relspecies": model.omega_r > 0}
    if (model.w0, model.wa) != (-1, 0):
        common |= {"de_model": "w0wa", "w0": model.w0, "wa": model.wa}
    if model.omega_r > 0:
        # Radiation can only be given as the temperature of the photons.
        common["Tcmb0"] = (model.omega_r / Cosmology(Tcmb0=1, **common).Ogamma0) ** 0.25
    return Cosmology(**common)


def answer(quantity: str, model: Model, z1: float, z2: float) -> float | None:
    # Its documented range of redshifts, and of dark energy.
    if model.omega_lambda < 0 or not all(-0.995 < z < 200 for z in (z1, z2)):
        return None
    universe = cosmology(model)
    mpc = 1 / universe.h  # Its lengths are in Mpc/h.
    julian = constants.YEAR / JULIAN_YEAR  # Its year is tropical.
    # Towards a lower redshift its transverse distances are negative by convention.
    sign = math.copysign(1, z2 - z1)
    if quantity == "proper":
        return float(mpc * universe.comovingDistance(z1, z2, transverse=False))
    if quantity == "transverse":
        return float(sign * mpc * universe.comovingDistance(z1, z2, transverse=True))
    functions = {"light_travel": (universe.lookbackTime, julian), "age": (universe.age, julian)}
    if z2 >= 0:  # By default it refuses these for the future.
        functions["angular"] = (universe.angularDiameterDistance, mpc)
        functions["luminosity"] = (universe.luminosityDistance, mpc)
        # It takes the modulus from the signed distance, so has none past an antipode.
        if quantity == "modulus" and not universe.luminosityDistance(z2) < 0:
            functions["modulus"] = (universe.distanceModulus, 1)
    if z1 != 0 or quantity not in functions:
        return None
    function, factor = functions[quantity]
    return float(factor * function(z2))


if __name__ == "__main__":
    serve(f"Colossus {version('colossus')}", answer)
