"""`zkdr-verify reference` against mpmath, which shares neither code nor method with it."""

import csv
import os
import subprocess
from pathlib import Path

import pytest
from mpmath import mp, mpf

PROGRAM = Path(os.environ["ZKDR_BIN_DIR"]) / "zkdr-verify"


def reference(arguments, digits):
    command = [PROGRAM, "reference", "--exact", "--format=csv", f"--digits={digits}"]
    output = subprocess.check_output([*command, *arguments.split()], text=True, timeout=600)
    return {name: mpf(text) for name, text in next(csv.DictReader(output.splitlines())).items()}


def assert_digits(value, truth, digits):
    assert abs(value / truth - 1) < mpf(10) ** (1 - digits)


def z_form(q, source, stops):
    """D by the equation in z: Q D'' + (2Q/x + Q'/2) D' + source D = 0, restarted at each stop."""
    state = [0, 1 / ((1 + stops[0]) * mp.sqrt(q(1 + stops[0])[0]))]
    for piece, start, end in zip(source, stops, stops[1:], strict=False):

        def slopes(z, d, piece=piece):
            value, slope = q(1 + z)
            return [d[1], -((2 * value / (1 + z) + slope / 2) * d[1] + piece(z) * d[0]) / value]

        state = mp.odefun(slopes, start, state)(end)
    return state[0]


def closed_q(x):
    """Omega_m = 0.3, lambda = 0.8."""
    return (3 * x**3 - x**2 + 8) / 10, (9 * x**2 - 2 * x) / 10


@mp.workdps(210)
def test_every_quantity_to_200_digits():
    def chi(z):
        return mp.quad(lambda x: 1 / mp.sqrt(closed_q(x)[0]), [1, 1 + z])

    def age(z):
        return mp.quad(
            lambda u: 2 * u**2 / mp.sqrt((3 - u**2 + 8 * u**6) / 10), [0, 1 / mp.sqrt(1 + z)]
        )

    x1, x2, radius = mpf(3) / 2, mpf(2), mp.sqrt(10)
    length = mpf("299792.458") / 70
    time = mpf("149597870.7") * 648000 / mp.pi / 70 / 31557600 / 1000
    a1, a2 = chi(x1 - 1) / radius, chi(x2 - 1) / radius
    size = radius * length
    across = size * mp.sin(a2 - a1)
    truths = {
        "angular": across / x2,
        "proper_motion": across / x1,
        "luminosity": across * x2 / x1**2,
        "parallax": size * mp.tan(a2 - a1) / x1,
        "proper": size * (a2 - a1),
        "transverse": across,
        "light_travel": (age(x1 - 1) - age(x2 - 1)) * time,
        "age": age(x2 - 1) * time,
        "modulus": 5 * mp.log10(across * x2 / x1**2) + 25,
        "scale": across / x2 * mp.pi / 648,
        "volume": mp.pi * size**3 * (2 * (a2 - a1) - mp.sin(2 * a2) + mp.sin(2 * a1)),
        "volume_element": 4 * mp.pi * (size * mp.sin(a2)) ** 2 * length / mp.sqrt(closed_q(x2)[0]),
        "time_delay": size * mp.sin(a1) * mp.sin(a2) / mp.sin(a2 - a1),
    }
    values = reference(f"--omega-lambda 0.8 --H0 70 -q {','.join(truths)} --z1 0.5 1", 200)
    for name, truth in truths.items():
        assert_digits(values[name], truth, 200)


@pytest.mark.parametrize("flag", ["--eta", "--eta-table"])
@mp.workdps(23)
def test_kinks_and_steps_in_eta(flag, tmp_path):
    table = tmp_path / "eta.txt"
    table.write_text("0 0.5\n0.5 0\n1 0.5\n1 1\n2 1\n")
    eta = table if flag == "--eta-table" else "max(min(abs(z-0.5),1),sign(z-1))"
    pieces = [lambda z: 0.5 - z, lambda z: z - 0.5, lambda z: 1]
    sources = [lambda z, piece=piece: 9 * piece(z) * (1 + z) / 20 for piece in pieces]
    truth = z_form(closed_q, sources, [mpf(0), mpf(0.5), mpf(1), mpf(1.5)])
    assert_digits(reference(f"--omega-lambda 0.8 {flag} {eta} 1.5", 20)["angular"], truth, 20)


@mp.workdps(23)
def test_radiation_and_dark_energy_focus_the_beam():
    def dark(x):
        return 3 * x ** mpf(1.5) * mp.exp(-0.75 * (x - 1) / x) / 4

    def q(x):
        slope = x**3 / 2 + 3 * x**2 / 4 - x / 4 + dark(x) * (1.5 - 0.75 / x) / x
        return x**4 / 8 + x**3 / 4 - x**2 / 8 + dark(x), slope

    def source(z):
        """The sum of 3/2 (1 + w) times each density, over x^2."""
        x = 1 + z
        return (x**4 / 4 + 3 * x**3 / 16 + 1.5 * (0.25 + z / x / 4) * dark(x)) / x**2

    model = "--omega-m 0.25 --omega-r 0.125 --omega-lambda 0.75 --w0 -0.75 --wa 0.25 --eta 0.5"
    truth = z_form(q, [source], [mpf(0.5), mpf(1)])
    assert_digits(reference(f"{model} --z1 0.5 1", 20)["angular"], truth, 20)


@mp.workdps(60)
def test_a_ray_through_a_bounce():
    # Q = (3 x^3 - 13 x^2 + 20) / 10 has three real zeros, and x = top - u^2 removes the middle one.
    low, top, high = (mp.findroot(lambda x: 3 * x**3 - 13 * x**2 + 20, x) for x in (-1, 1.5, 4))

    def to_bounce(z):
        def rate(u):
            return 2 / mp.sqrt(3 * (top - u**2 - low) * (high - top + u**2) / 10)

        return mp.quad(rate, [0, mp.sqrt(top - 1 - z)])

    chi, root = to_bounce(0) + to_bounce(mpf(0.5)), mp.sqrt(mpf(13) / 10)
    values = reference("--omega-lambda 2 --phase2 contracting -q angular,proper 0.5", 50)
    assert_digits(values["proper"], chi, 50)
    assert_digits(values["angular"], mp.sin(root * chi) / root / 1.5, 50)
