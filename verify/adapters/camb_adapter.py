"""CAMB's background. The default tolerance of its integrals for distance and time is 1e-4."""

from functools import lru_cache
from typing import Any

from protocol import Model, needing, scale_factors, serve

with needing("camb"):
    import camb

# CAMB cannot do without radiation. This much of it for each unit of matter changes no value by
# more than 1e-9 (1 + z), so a model without any is answered up to the redshift below.
TRACE = 1e-9
TRACE_Z_MAX = 1e4


def parameters(model: Model, temperature: float) -> Any:
    result = camb.CAMBparams(H0=model.H0, omk=model.omega_k, TCMB=temperature, omnuh2=0)
    result.ombh2 = result.omch2 = model.omega_m * (model.H0 / 100) ** 2 / 2
    result.num_nu_massless = result.num_nu_massive = result.nu_mass_eigenstates = 0
    # Its set-up integrates to the big bang, which is slow with so little radiation. No value that
    # is asked for uses that integral, so it is done coarsely.
    result.Accuracy.IntTolBoost = -12
    result.set_dark_energy(w=model.w0, wa=model.wa, dark_energy_model="ppf")
    return result


@lru_cache(maxsize=64)
def background(model: Model) -> Any:
    """None for a model that CAMB refuses, as it does those with a bounce or an antipode."""
    usual = parameters(Model(0.3, 0.7, 0, -1, 0, model.H0), 3)
    at_three_kelvin = camb.get_background(usual, no_thermo=True).get_Omega("photon")
    temperature = 3 * ((model.omega_r or TRACE * model.omega_m) / at_three_kelvin) ** 0.25
    try:
        universe = camb.get_background(parameters(model, temperature), no_thermo=True)
    except (camb.CAMBError, camb.CAMBValueError):
        return None
    universe.Params.Accuracy.IntTolBoost = 1  # The default.
    return universe


def answer(quantity: str, model: Model, z1: float, z2: float) -> float | None:
    calls: dict[str, tuple[Any, ...]] = {"angular": ("angular_diameter_distance2", z1, z2)}
    if ends := scale_factors(z2, z1):
        calls["proper"] = ("conformal_time_a1_a2", *ends)
        calls["light_travel"] = ("physical_time_a1_a2", *ends)
    if z1 == 0:
        calls["proper"] = ("comoving_radial_distance", z2)
        calls["angular"] = ("angular_diameter_distance", z2)
        calls["luminosity"] = ("luminosity_distance", z2)
        calls["age"] = ("physical_time", z2)
    call = calls.get(quantity)
    # It looks only backwards: for z1 >= z2 its documented answer is zero.
    if call is None or not 0 <= z1 < z2 or (model.omega_r == 0 and z2 > TRACE_Z_MAX):
        return None
    universe = background(model)
    return None if universe is None else float(getattr(universe, call[0])(*call[1:]))


if __name__ == "__main__":
    serve(f"CAMB {camb.__version__}", answer, rtol=1e-4)
