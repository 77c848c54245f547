import copy
import csv
import dataclasses
import importlib.metadata
import math
import multiprocessing
import pickle
import sys
import threading
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import zkdr

EINSTEIN_DE_SITTER = zkdr.Cosmology(omega_m=1)


def test_the_reference_rays_meet_the_contract():
    with (Path(__file__).parents[1] / "data/distances.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 108
    for row in rows:
        given = {key: float(row[key]) for key in ("omega_m", "omega_lambda", "omega_r", "w0", "wa")}
        eta, slope = float(row["eta"]), float(row["eta_slope"])
        cosmology = zkdr.Cosmology(**given, eta=f"{eta} + ({slope})*z/(1+z)" if slope else eta)
        phase2 = "contracting" if row["through_bounce"] == "1" else "expanding"
        z1, z2 = float(row["z1"]), float(row["z2"])
        for quantity in ("angular", "proper", "light_travel"):
            rtol = 16 * 2**-52 * max(1, float(row[f"kappa_{quantity}"]))
            for ray in ((z2, z1), ([z2] * 40, z1), (z2, [z1] * 40)):
                found = cosmology.evaluate(quantity, *ray, phase2=phase2)
                assert_allclose(found, float(row[quantity]), rtol=rtol, err_msg=str(row))


def test_each_quantity_has_its_method():
    # An empty beam with omega_m = 1, from z = 3 to 8.
    cosmology = zkdr.Cosmology(omega_m=1, eta=0, H0=100)
    length, time = 2997.92458, 9.777922216807892
    d12 = length * 1.6 * (1 / 32 - 1 / 243)
    between = {
        "angular": d12,
        "proper_motion": d12 * 9 / 4,
        "luminosity": d12 * 81 / 16,
        "parallax": d12 * 9 / 4,
        "proper": length / 3,
        "transverse": length / 3,
        "light_travel": time * 2 / 3 * (1 / 8 - 1 / 27),
        "modulus": 5 * math.log10(d12 * 81 / 16) + 25,
        "scale": d12 * math.pi / 648,
        "volume": 4 * math.pi / 3 * length**3 * 37 / 27,
        "time_delay": 4 * (0.4 * length) ** 2 * (31 / 32) * (242 / 243) / d12,
    }
    at_z2 = {"age": time * 2 / 81, "volume_element": 4 * math.pi * length**3 * 16 / 9 / 27}
    assert {*between, *at_z2} == set(zkdr.QUANTITIES)
    for name, expected in (between | at_z2).items():
        method = getattr(cosmology, name)
        found = method(8, z1=3) if name in between else method(8)
        assert found == pytest.approx(expected, rel=1e-14), name
        assert method.__doc__
    assert (cosmology.unit("age"), EINSTEIN_DE_SITTER.unit("age")) == ("Gyr", "1/H0")


def test_curvature_tells_the_like_quantities_apart():
    # In the Milne model, 1+z = exp(chi).
    milne = zkdr.Cosmology(omega_m=0, omega_lambda=0)
    found = [milne.proper(1), milne.transverse(1), milne.proper_motion(1), milne.parallax(1)]
    assert_allclose(found, [math.log(2), 0.75, 0.75, 0.6], rtol=1e-14)


def test_the_model_of_a_closed_universe():
    model = zkdr.Cosmology(omega_m=5, omega_lambda=0).model()
    assert model._replace(age=None) == (
        0,
        4,
        1,
        0.5,
        2.5,
        None,
        "big_bang",
        True,
        model.z_min,
        math.inf,
    )
    assert_allclose([model.age, model.z_min], [(5 * math.acos(-0.6) - 4) / 16, -0.2], rtol=1e-14)


def test_the_four_distances_of_a_bounce():
    # Closed de Sitter space: 1+z = sqrt(2) cos(chi), chi being counted from the bounce.
    cosmology = zkdr.Cosmology(omega_m=0, omega_lambda=2)
    one, two = np.arccos(np.array([1.1, 1.3]) / math.sqrt(2))
    expected = np.sin([one - two, one + two, one - two, one + two]) / 1.3
    assert_allclose(cosmology.bounce_distances(0.3, 0.1), expected, rtol=1e-14)
    assert (cosmology.model().origin, cosmology.model().age) == ("bounce", None)
    z = cosmology.redshift("proper", one + two, 0.1, phase2="contracting")
    assert z == pytest.approx(0.3, rel=1e-13)


def test_the_inverse():
    both = [5 - math.sqrt(20), 3]
    assert_allclose(EINSTEIN_DE_SITTER.redshifts("angular", 0.25), both, rtol=1e-14)
    assert EINSTEIN_DE_SITTER.redshifts("angular", 1).shape == (0,)
    assert_allclose(EINSTEIN_DE_SITTER.redshift("angular", 0.25, branch=1), 3, rtol=1e-14)
    later = EINSTEIN_DE_SITTER.redshift("transverse", 1 / 3, z1=3, future=True)
    assert_allclose(later, 1.25, rtol=1e-14)


def test_the_inverse_broadcasts_over_z1():
    z1, proper = np.array([3, 0, 3, 8]), np.array([[0.1], [0.5]])
    expected = ((1 + z1) ** -0.5 - proper / 2) ** -2 - 1
    assert_allclose(EINSTEIN_DE_SITTER.redshift("proper", proper, z1), expected, rtol=1e-13)
    assert EINSTEIN_DE_SITTER.redshift("proper", [], []).shape == (0,)


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda c: c.angular(-2), zkdr.InvalidArgument, "z2 = -2 is outside the valid range"),
        (lambda c: c.angular([1] * 50 + [math.nan]), zkdr.InvalidArgument, "z2 = nan"),
        (lambda c: c.modulus(1), zkdr.InvalidArgument, "H0"),
        (lambda c: c.evaluate("anglar", 1), zkdr.InvalidArgument, "choose from angular"),
        (lambda c: c.evaluate("angular", 1, phase2="x"), zkdr.InvalidArgument, "unknown phase"),
        (lambda c: c.evaluate("angular", [1], threads=-1), zkdr.InvalidArgument, "threads = -1"),
        (lambda c: c.redshift("angular", 0.1, branch=-1), zkdr.InvalidArgument, "branch = -1"),
        (lambda c: c.redshift("angular", 1), zkdr.DomainError, "0.296"),
        (lambda c: dataclasses.replace(c, omega_m=-1), zkdr.InvalidArgument, "omega_m = -1"),
    ],
)
def test_errors_are_value_errors_with_the_cause(call, kind, message):
    with pytest.raises(ValueError, match=message) as caught:
        call(EINSTEIN_DE_SITTER)
    assert type(caught.value) is kind
    assert isinstance(caught.value, zkdr.Error)
    assert type(pickle.loads(pickle.dumps(caught.value))) is kind


def test_a_model_is_an_immutable_value():
    same = zkdr.Cosmology(omega_m=np.float32(1), eta=1)
    assert same == EINSTEIN_DE_SITTER != zkdr.Cosmology()
    assert hash(same) == hash(EINSTEIN_DE_SITTER)
    assert eval(repr(same), vars(zkdr)) == same
    with pytest.raises(AttributeError):
        same.omega_m = 2


@pytest.mark.parametrize("eta", [0.5, "1/(1+z)", ([0, 9], [1, 0]), math.tanh])
def test_a_model_pickles_and_copies(eta):
    cosmology = zkdr.Cosmology(omega_m=0.1, omega_lambda=2, eta_contracting=eta, H0=70)
    for other in (pickle.loads(pickle.dumps(cosmology)), copy.deepcopy(cosmology)):
        assert other == cosmology
        assert other.bounce_distances(0.3) == cosmology.bounce_distances(0.3)


def test_a_pickle_of_the_first_release_opens():
    stored = (
        b"\x80\x02czkdr\nCosmology\n)\x81}X\x07\x00\x00\x00omega_mG?\xf0\x00\x00\x00\x00\x00\x00sb."
    )
    assert pickle.loads(stored) == EINSTEIN_DE_SITTER
    assert b"czkdr\nCosmology\n" in pickle.dumps(EINSTEIN_DE_SITTER, 2)


def test_another_process_can_use_a_model():
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert_allclose(list(pool.map(EINSTEIN_DE_SITTER.proper, [3, 8])), [1, 4 / 3], rtol=1e-14)
        with pytest.raises(zkdr.InvalidArgument, match="z2 = -2"):
            pool.submit(EINSTEIN_DE_SITTER.proper, -2).result()


@pytest.mark.parametrize(
    ("method", "z1"), [("evaluate", 0), ("evaluate", np.zeros(100)), ("redshift", 0)]
)
def test_a_batch_releases_the_gil(method, z1):
    # The interpreter will not switch threads unasked, so the other one runs only if let in.
    ready, ran = threading.Lock(), []
    ready.acquire()
    other = threading.Thread(target=lambda: ran.append(ready.acquire()))
    # NumPy keeps the GIL for arrays this small.
    values = np.linspace(0.1, 0.2, 100)
    call = getattr(EINSTEIN_DE_SITTER, method)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        other.start()
        ready.release()
        let_in = any(call("proper", values, z1).size and ran for _ in range(20_000))
    finally:
        sys.setswitchinterval(interval)
        other.join()
    assert let_in


def test_the_version_is_the_distribution_s():
    assert zkdr.__version__ == importlib.metadata.version("zkdr")
    assert any(need.startswith("numpy") for need in importlib.metadata.requires("zkdr"))
    assert {"py.typed", "_core.pyi"} <= {file.name for file in importlib.metadata.files("zkdr")}


def test_an_h_given_for_H0_draws_a_warning_at_the_callers_line(recwarn):
    zkdr.Cosmology(H0=70)
    zkdr.Cosmology(H0=1)
    assert not recwarn.list
    zkdr.Cosmology(H0=0.7)
    assert "looks like h" in str(recwarn[0].message)
    assert recwarn[0].filename == __file__
