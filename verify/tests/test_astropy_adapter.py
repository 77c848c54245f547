"""The audit of a real code: the astropy that this Python imports, through its adapter."""

import json
import math
import os
import shlex
import subprocess
import sys
from pathlib import Path

import astropy
import pytest
from scipy.integrate import quad

ADAPTER = Path(__file__).parents[1] / "adapters" / "astropy_adapter.py"
# A few checks keep the test short. The cases in them are the audit's own choice.
CHECKS = ("flat-*", "dark_energy-angular", "ordinary-angular", "antipode-volume")
known_faults = pytest.mark.skipif(astropy.__version__ != "5.2.1", reason="faults of astropy 5.2.1")


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    out = tmp_path_factory.mktemp("astropy")
    verify = Path(os.environ["ZKDR_BIN_DIR"]) / "zkdr-verify"
    command = shlex.join([sys.executable, str(ADAPTER)])
    # The timeout is no part of this test, and the machine may be busy.
    arguments = ["audit", "--exec", command, "--timeout", "120", "--out", out]
    arguments += [f"--only=audit-{check}" for check in CHECKS]
    run = subprocess.run([verify, *arguments], capture_output=True, text=True)
    assert run.returncode == 1, run.stderr
    return {at["id"]: at for at in json.loads((out / "report.json").read_text())["results"]}


def test_no_convention_is_taken_for_a_fault(results):
    """Units, signs and solid angles are right if each quantity passes in the easy regimes."""
    verdicts = [at["verdict"] for name, at in results.items() if name.startswith("audit-flat-")]
    assert verdicts == ["confirmed"] * 10
    assert results["audit-dark_energy-angular"]["verdict"] == "confirmed"


def test_the_sign_towards_lower_redshifts_is_ours():
    """Einstein-de Sitter has proper = 2 - 2/sqrt(1+z): -2 at z = -0.75, and 1 at z = 3."""
    rows = ["id,quantity,omega_m,omega_lambda,omega_r,w0,wa,eta,eta_slope,H0,z1,z2,phase1,phase2"]
    expected = {
        ("angular", 3, 0): 1,
        ("angular", 0, -0.75): 8,
        ("luminosity", 0, -0.75): 0.5,
        ("transverse", 0, -0.75): 2,
        ("proper", 0, -0.75): -2,
    }
    rows += [f"1,{q},1,0,0,-1,0,1,0,70,{z1},{z2},expanding,expanding" for q, z1, z2 in expected]
    output = subprocess.check_output([sys.executable, ADAPTER], input="\n".join(rows), text=True)
    values = [float(line[2:]) * 70 / 299792.458 for line in output.splitlines()[1:]]
    assert values == pytest.approx(list(expected.values()), rel=1e-7)


@pytest.mark.parametrize("missing", ["astropy", "scipy"])
def test_a_missing_package_is_bad_input_and_no_finding(missing, tmp_path):
    (tmp_path / f"{missing}.py").write_text(f"raise ModuleNotFoundError('no {missing} here')")
    verify = Path(os.environ["ZKDR_BIN_DIR"]) / "zkdr-verify"
    command = shlex.join(["env", f"PYTHONPATH={tmp_path}", sys.executable, str(ADAPTER)])
    arguments = ["audit", "--exec", command, "--timeout", "120", "--only", "audit-flat-age"]
    run = subprocess.run([verify, *arguments], capture_output=True, text=True)
    assert run.returncode == 2
    assert f"no {missing} here" in run.stderr


@known_faults
def test_the_nan_for_negative_lambda_is_found(results):
    witness = results["audit-ordinary-angular"]["witness"]
    assert witness["note"] == "the reply is NaN"
    assert float(witness["inputs"]["omega_lambda"]) < 0


@known_faults
def test_the_volume_past_the_equator_is_found(results):
    witness = results["audit-antipode-volume"]["witness"]
    matter, vacuum, z = (float(witness["inputs"][at]) for at in ("omega_m", "omega_lambda", "z2"))
    curvature = matter + vacuum - 1
    chi = quad(lambda x: (matter * x**3 - curvature * x**2 + vacuum) ** -0.5, 1, 1 + z)[0]
    angle = math.sqrt(curvature) * chi
    radius = 299792.458 / 70 / math.sqrt(curvature)
    volume = math.pi * radius**3 * (2 * angle - math.sin(2 * angle))
    assert angle > math.pi / 2
    assert float(witness["true"]) == pytest.approx(volume, rel=1e-6)
    assert float(witness["claimed"]) < volume / 2
