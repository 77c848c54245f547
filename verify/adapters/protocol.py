"""The program's side of the audit protocol (docs/audit.md), shared by the adapters."""

import csv
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

JULIAN_YEAR = 365.25 * 86400


class Model(NamedTuple):
    omega_m: float
    omega_lambda: float
    omega_r: float
    w0: float
    wa: float
    H0: float

    @property
    def omega_k(self) -> float:
        return 1 - self.omega_m - self.omega_lambda - self.omega_r


@contextmanager
def needing(packages: str) -> Iterator[None]:
    """Around imports. A missing package is no fault of the code: 127 means that it cannot run."""
    try:
        yield
    except ImportError as error:
        print(f"{error}; {sys.executable} needs {packages}", file=sys.stderr)
        sys.exit(127)


def scale_factors(z1: float, z2: float) -> tuple[float, float] | None:
    """None if rounding them would spoil their difference: that error would be ours."""
    a1, a2 = 1 / (1 + z1), 1 / (1 + z2)
    return (a1, a2) if abs(a1 - a2) > 1e-9 * a1 else None


Answer = Callable[[str, Model, float, float], float | None]
"""From quantity, model, z1 and z2 to the value, or to None to decline."""


def serve(name: str, answer: Answer, rtol: float | None = None) -> None:
    """Answers for a code that knows only smooth matter and the expanding phase."""
    warnings.simplefilter("ignore")
    print(f"# name: {name}")
    if rtol is not None:
        print(f"# rtol: {rtol}")
    for row in csv.DictReader(sys.stdin):
        reply = "decline"
        smooth = float(row["eta"]) == 1 and float(row["eta_slope"]) == 0
        if smooth and row["phase1"] == row["phase2"] == "expanding":
            model = Model(*(float(row[field]) for field in Model._fields))
            try:
                value = answer(row["quantity"], model, float(row["z1"]), float(row["z2"]))
                if value is not None:
                    reply = repr(float(value))
            except Exception as error:  # A finding all the same, but it saves a restart.
                reply = " ".join(f"error: {type(error).__name__}: {error}".split())
        print(row["id"], reply, sep=",", flush=True)
