"""The Core Cosmology Library. Its own benchmarks hold its distances to 1e-4."""

import math
from functools import lru_cache
from typing import Any

from protocol import JULIAN_YEAR, Model, needing, scale_factors, serve

with needing("pyccl"):
    import pyccl as ccl

# CCL spends its time on an inverse table with a row every 5 Mpc, which nothing here uses. So it is
# given a universe this many times smaller, which changes the other tables only by that factor.
SCALE = 20


@lru_cache(maxsize=512)
def cosmology(model: Model) -> Any:
    """None for a model that CCL refuses, as it does any that did not begin in a big bang."""
    try:
        universe = ccl.Cosmology(
            Omega_c=model.omega_m,
            Omega_b=0,
            Omega_k=model.omega_k,
            Omega_g=model.omega_r,
            Neff=0,
            w0=model.w0,
            wa=model.wa,
            h=SCALE * model.H0 / 100,
            n_s=1,
            sigma8=1,
        )
        universe.compute_distances()
    except (ValueError, ccl.CCLError):
        return None
    return universe


def answer(quantity: str, model: Model, z1: float, z2: float) -> float | None:
    ends = scale_factors(z1, z2)
    # It looks only backwards, and only as far as its splines reach.
    if ends is None or not 0 <= z1 < z2 or ends[1] < ccl.spline_params.A_SPLINE_MINLOG:
        return None
    a1, a2 = ends
    julian = ccl.physical_constants.YEAR / JULIAN_YEAR  # Its year is sidereal.
    functions = {
        "proper": (ccl.comoving_radial_distance, SCALE),
        "transverse": (ccl.comoving_angular_distance, SCALE),
        "luminosity": (ccl.luminosity_distance, SCALE),
        "modulus": (ccl.distance_modulus, 1),
        "light_travel": (ccl.lookback_time, SCALE * julian),
        "age": (ccl.age_of_universe, SCALE * julian),
        "volume": (ccl.comoving_volume, SCALE**3),
        # It gives dV/da for a steradian.
        "volume_element": (ccl.comoving_volume_element, SCALE**3 * 4 * math.pi * a2**2),
    }
    offered = quantity == "angular" or (z1 == 0 and quantity in functions)
    if not offered or (universe := cosmology(model)) is None:
        return None
    if quantity == "angular":
        return SCALE * float(ccl.angular_diameter_distance(universe, a1, a2))
    if quantity == "modulus" and ccl.luminosity_distance(universe, a2) < 0:
        return None  # It defines the modulus by the signed distance, so has none past an antipode.
    function, factor = functions[quantity]
    shift = 5 * math.log10(SCALE) if quantity == "modulus" else 0
    return float(factor * function(universe, a2) + shift)


if __name__ == "__main__":
    serve(f"CCL {ccl.__version__}", answer, rtol=1e-4)
