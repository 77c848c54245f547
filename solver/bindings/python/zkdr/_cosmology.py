"""The public class. It checks and shapes the arguments, and leaves all numbers to the library."""
# A float is also an ArrayLike; the first overload that matches is the one meant.
# mypy: disable-error-code="overload-overlap"

import operator
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any, Literal, Protocol, TypeAlias, cast, overload

import numpy as np
from numpy.typing import ArrayLike

from zkdr import _astropy, _core, _eta
from zkdr._arrays import Array, broadcast, for_each_z1, to_column, to_number
from zkdr._records import BounceDistances, Model

Phase: TypeAlias = Literal["expanding", "contracting"]

_NUMBERS = (float, int)


class _Between(Protocol):
    @overload
    def __call__(self, z2: float, z1: float = 0.0) -> float: ...
    @overload
    def __call__(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Array: ...


def _between(method: Callable[[Any, ArrayLike, ArrayLike], Any]) -> _Between:
    """Gives a method the overloads that most quantities share, and changes nothing else."""
    return cast(_Between, method)


def _count(given: int, name: str) -> int:
    count = operator.index(given)
    if not 0 <= count < 2**32:
        raise _core.InvalidArgument(f"{name} = {count} is outside the valid range 0 to {2**32 - 1}")
    return count


@dataclass(frozen=True, kw_only=True)
class Cosmology:
    """A Friedmann-Lemaitre model in which a fraction `eta` of the matter is smooth.

    It is immutable, can be shared between threads, and pickles. Its methods give a float for
    numbers, and otherwise an array of the broadcast shape. Bad input raises `zkdr.Error`, which is
    a ValueError; no result is NaN.

    Parameters
    ----------
    omega_m, omega_lambda, omega_r
        Today's densities of matter, dark energy and radiation. Without `omega_lambda`, the model
        is exactly flat.
    w0, wa
        Dark energy has w = w0 + wa z/(1+z).
    eta
        A number; a formula in z such as "1 - 0.5/(1+z)"; a table as the tuple (z, eta), linear
        between its rows; or a function of one float.
    eta_contracting
        The same for a contracting phase. Without it, `eta` holds in both phases.
    eta_breaks
        Redshifts at which a function or formula has a kink, a step or a narrow feature. Needed only
        for a feature so narrow that sampling could miss it.
    H0
        In km/s/Mpc. With it, lengths are in Mpc and times in Gyr; without, in c/H0 and 1/H0.
    """

    omega_m: float = 0.3
    omega_lambda: float | None = None
    omega_r: float = 0.0
    w0: float = -1.0
    wa: float = 0.0
    eta: _eta.EtaLike = 1.0
    eta_contracting: _eta.EtaLike | None = None
    eta_breaks: Sequence[float] = ()
    H0: float | None = None

    def __post_init__(self) -> None:
        state = self.__dict__
        for name in ("omega_m", "omega_r", "w0", "wa"):
            state[name] = to_number(state[name], name)
        for name, unit in (("omega_lambda", ""), ("H0", "km/(s Mpc)")):
            if state[name] is not None:
                state[name] = to_number(state[name], name, unit)
        if self.H0 is not None and 0.4 < self.H0 < 1:
            warnings.warn(f"H0 is in km/s/Mpc, but {self.H0} looks like h = H0/100", stacklevel=3)
        breaks = state["eta_breaks"] = to_column(self.eta_breaks, "eta_breaks")

        def convert(name: str) -> _core.Eta:
            state[name] = _eta.freeze(state[name], name)
            return _eta.to_core(state[name], breaks)

        eta = convert("eta")
        contracting = None if self.eta_contracting is None else convert("eta_contracting")
        state["_solver"] = _core.Cosmology(
            self.omega_m,
            self.omega_lambda,
            self.omega_r,
            self.w0,
            self.wa,
            eta,
            contracting,
            self.H0,
        )

    if TYPE_CHECKING:

        @property
        def _solver(self) -> _core.Cosmology: ...

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        # A parameter that an older pickle lacks takes its default.
        self.__dict__.update({field.name: field.default for field in fields(self)}, **state)
        self.__post_init__()

    @classmethod
    def from_astropy(cls, cosmology: Any, *, eta: _eta.EtaLike = 1.0) -> "Cosmology":
        """The same model as an astropy cosmology, with its radiation and massless neutrinos.

        Raises InvalidArgument for what has no equivalent here, such as massive neutrinos.
        """
        return cls(**_astropy.parameters_of(cosmology), eta=eta)

    def model(self) -> Model:
        """The curvature, age, origin and fate."""
        return Model(*self._solver.model())

    def unit(self, quantity: str) -> str:
        """The unit of a quantity in this model, such as "Mpc" or "c/H0"."""
        return _core.unit(quantity, self.H0 is not None)

    @overload
    def evaluate(
        self,
        quantity: str,
        z2: float,
        z1: float = 0.0,
        *,
        phase1: Phase = ...,
        phase2: Phase = ...,
        threads: int = 0,
    ) -> float: ...
    @overload
    def evaluate(
        self,
        quantity: str,
        z2: ArrayLike,
        z1: ArrayLike = 0.0,
        *,
        phase1: Phase = ...,
        phase2: Phase = ...,
        threads: int = 0,
    ) -> Array: ...
    def evaluate(
        self,
        quantity: str,
        z2: ArrayLike,
        z1: ArrayLike = 0.0,
        *,
        phase1: Phase = "expanding",
        phase2: Phase = "expanding",
        threads: int = 0,
    ) -> Any:
        """A quantity, named as in `zkdr.QUANTITIES`, from z1 in `phase1` to z2 in `phase2`.

        `threads` is the most that an array may use; 0 means one a core.
        """
        solver = self._solver
        if isinstance(z2, _NUMBERS) and isinstance(z1, _NUMBERS):
            return solver.evaluate(quantity, z2, z1, phase1, phase2)
        most = self._threads(threads)

        def kernel(inputs: Array, results: Array, start: float | Array) -> None:
            if isinstance(start, np.ndarray):
                solver.evaluate_pairs(quantity, inputs, results, start, phase1, phase2, most)
            else:
                solver.evaluate_batch(quantity, inputs, results, start, phase1, phase2, most)

        return broadcast(kernel, z2, z1, "z2")

    @_between
    def angular(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Any:
        """The angular size distance D_12. Negative past a conjugate point."""
        return self.evaluate("angular", z2, z1)

    @_between
    def proper_motion(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Any:
        """The proper motion distance D_21 = D_12 (1+z2)/(1+z1)."""
        return self.evaluate("proper_motion", z2, z1)

    @_between
    def luminosity(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Any:
        """The luminosity distance D_12 ((1+z2)/(1+z1))^2."""
        return self.evaluate("luminosity", z2, z1)

    @_between
    def parallax(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Any:
        """The parallax distance D_21 / sqrt(1 - k sigma_12^2); a convention unless eta = 1."""
        return self.evaluate("parallax", z2, z1)

    @_between
    def proper(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Any:
        """The line-of-sight comoving distance. Positive if point 2 is the earlier one."""
        return self.evaluate("proper", z2, z1)

    @_between
    def transverse(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Any:
        """The transverse comoving distance, which does not depend on eta."""
        return self.evaluate("transverse", z2, z1)

    @_between
    def light_travel(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Any:
        """The light travel time t_1 - t_2."""
        return self.evaluate("light_travel", z2, z1)

    @_between
    def modulus(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Any:
        """The distance modulus, in magnitudes. Needs H0."""
        return self.evaluate("modulus", z2, z1)

    @_between
    def scale(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Any:
        """The proper size at z2 of one arcsecond seen from z1, in kpc. Needs H0."""
        return self.evaluate("scale", z2, z1)

    @_between
    def volume(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> Any:
        """The comoving volume between z1 and z2, over the whole sky."""
        return self.evaluate("volume", z2, z1)

    @overload
    def age(self, z2: float = 0.0) -> float: ...
    @overload
    def age(self, z2: ArrayLike) -> Array: ...
    def age(self, z2: ArrayLike = 0.0) -> Any:
        """The time since the big bang."""
        return self.evaluate("age", z2)

    @overload
    def volume_element(self, z2: float) -> float: ...
    @overload
    def volume_element(self, z2: ArrayLike) -> Array: ...
    def volume_element(self, z2: ArrayLike) -> Any:
        """dV/dz, over the whole sky."""
        return self.evaluate("volume_element", z2)

    @overload
    def time_delay(self, z2: float, z1: float) -> float: ...
    @overload
    def time_delay(self, z2: ArrayLike, z1: ArrayLike) -> Array: ...
    def time_delay(self, z2: ArrayLike, z1: ArrayLike) -> Any:
        """The time-delay distance (1+z1) D_01 D_02 / D_12, for a source at z2 and a lens at z1."""
        return self.evaluate("time_delay", z2, z1)

    def bounce_distances(self, z2: ArrayLike, z1: ArrayLike = 0.0) -> BounceDistances:
        """The angular size distance for each choice of the two phases."""
        return BounceDistances(
            d12=self.evaluate("angular", z2, z1),
            d14=self.evaluate("angular", z2, z1, phase2="contracting"),
            d34=self.evaluate("angular", z2, z1, phase1="contracting", phase2="contracting"),
            d32=self.evaluate("angular", z2, z1, phase1="contracting"),
        )

    def redshifts(
        self,
        quantity: str,
        value: float,
        z1: float = 0.0,
        *,
        phase1: Phase = "expanding",
        phase2: Phase = "expanding",
        future: bool = False,
    ) -> Array:
        """Every z2 at which the quantity has this one value, the nearest to point 1 first.

        There may be none. `future` looks at times later than point 1; `proper`, `light_travel`,
        `age` and `volume` ignore it, because their value tells the direction.
        """
        value, z1 = to_number(value, "value", self.unit(quantity)), to_number(z1, "z1")
        return np.array(self._solver.redshifts(quantity, value, z1, phase1, phase2, bool(future)))

    @overload
    def redshift(
        self,
        quantity: str,
        value: float,
        z1: float = 0.0,
        *,
        branch: int = 0,
        phase1: Phase = ...,
        phase2: Phase = ...,
        future: bool = False,
        threads: int = 0,
    ) -> float: ...
    @overload
    def redshift(
        self,
        quantity: str,
        value: ArrayLike,
        z1: ArrayLike = 0.0,
        *,
        branch: int = 0,
        phase1: Phase = ...,
        phase2: Phase = ...,
        future: bool = False,
        threads: int = 0,
    ) -> Array: ...
    def redshift(
        self,
        quantity: str,
        value: ArrayLike,
        z1: ArrayLike = 0.0,
        *,
        branch: int = 0,
        phase1: Phase = "expanding",
        phase2: Phase = "expanding",
        future: bool = False,
        threads: int = 0,
    ) -> Any:
        """Solution number `branch` of `redshifts`, counted from 0, for each value.

        If there is none, the DomainError names the range of values that the quantity takes.
        """
        search = (phase1, phase2, bool(future), self._threads(threads), _count(branch, "branch"))

        def kernel(values: Array, results: Array, start: float) -> None:
            self._solver.redshift_batch(quantity, values, results, start, *search)

        return broadcast(for_each_z1(kernel), value, z1, "value", self.unit(quantity))

    def _threads(self, threads: int) -> int:
        most = _count(threads, "threads")
        # Threads that call a Python function would only queue for the GIL.
        return 1 if callable(self.eta) or callable(self.eta_contracting) else most
