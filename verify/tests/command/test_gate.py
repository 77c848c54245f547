"""--baseline and --update-baseline, on the suite, on claims and on audits."""

import json

import pytest

GATE = ("--baseline", "base.json")
UPDATE = (*GATE, "--update-baseline")


def changes(work, *arguments, status):
    done = work.verify(*arguments, *GATE, "--out", "out", status=status)
    found = work.report()["baseline"]["changes"]
    assert all(change["detail"] in done.stdout for change in found)
    return {(change["id"], change["kind"]) for change in found}


def test_claims_pass_until_they_get_worse(work):
    known = {"id": "known", "formula": work.wrong}
    check = ("check", work.write_claims({"id": "a"}, known))
    work.verify(*check, status=1)
    assert "base.json: 2 new\n" in work.verify(*check, *UPDATE).stdout
    assert changes(work, *check, status=0) == set()
    assert work.report()["baseline"]["known_failures"] == ["known"]

    work.write_claims({"id": "a", "formula": work.wrong}, known)
    assert changes(work, *check, status=1) == {("a", "new_failure")}
    work.write_claims({"id": "a", "tolerance": 1e-3}, known)
    assert changes(work, *check, status=1) == {("a", "weaker")}
    work.write_claims(known)
    assert changes(work, *check, status=1) == {("a", "vanished")}
    work.write_claims({"id": "a"}, {"id": "known"}, {"id": "b"})
    assert changes(work, *check, status=0) >= {("known", "mended"), ("b", "added")}


def test_a_tables_known_error_may_not_grow(work):
    audit = ("audit", work.write_table(1e-4), *work.audit_flags)
    work.verify(*audit, status=1)
    work.verify(*audit, *UPDATE)
    for error, status, kinds in [(1.5e-4, 0, []), (3e-4, 1, ["error_grew"]), (0, 0, ["mended"])]:
        work.write_table(error)
        found = {kind for _, kind in changes(work, *audit, status=status)}
        assert sorted(found - {"error_shrank"}) == kinds


def test_a_program_cannot_pass_by_declining_what_it_got_wrong(work):
    audit = ("audit", "--exec", work.write_program(), "--only", "audit-flat-angular")
    work.verify(*audit, *UPDATE)
    assert changes(work, *audit, status=0) == set()
    program = work.folder / "program.py"
    program.write_text(program.read_text().replace("z > 0", "False"))
    assert changes(work, *audit, status=1) == {("audit-flat-angular", "new_failure")}


def test_the_suite_fails_on_a_check_that_it_has_lost(work):
    work.verify("--only", "mattig-e*", *UPDATE)
    path = work.folder / "base.json"
    baseline = json.loads(path.read_text())
    baseline["checks"].append({**baseline["checks"][0], "id": "mattig-erased"})
    path.write_text(json.dumps(baseline))
    assert changes(work, "--only", "mattig-e*", status=1) == {("mattig-erased", "vanished")}


def test_the_baseline_sets_the_seed_and_an_idle_update_changes_no_byte(work):
    check = ("check", work.write_claims({"id": "a"}))
    work.verify(*check, *UPDATE, "--seed", "7")
    before = (work.folder / "base.json").read_bytes()
    work.verify(*check, *UPDATE, "--out", "out")
    assert work.report()["seed"] == 7
    assert (work.folder / "base.json").read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("check my.toml --baseline my.toml --update-baseline", "not a usable baseline"),
        ("check my.toml --baseline out/report.json --update-baseline", "it is a report"),
        ("check other.toml --baseline base.json --update-baseline", "would drop the checks"),
        ("--baseline base.json --update-baseline", "needs a file of its own"),
    ],
)
def test_an_update_destroys_nothing(work, arguments, cause):
    work.write_claims({"id": "b"}, name="other.toml")
    work.verify("check", work.write_claims({"id": "a"}), *UPDATE, "--out", "out")

    def files():
        return {path: path.read_bytes() for path in work.folder.rglob("*.*")}

    before = files()
    assert cause in work.verify(*arguments.split(), status=2).stderr
    assert files() == before
