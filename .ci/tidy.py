#!/usr/bin/env python3
"""Runs clang-tidy on the sources whose paths match a regular expression (all by default).

Nearly all of clang-tidy's time goes into third-party headers, so each group of folders is read as
one translation unit. The names that files keep to themselves must therefore differ within a group.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent
BUILD = TOP / "build" / "tidy"
VENV = TOP / "build" / "venv"

# The first that matches. Highway includes kernels.cpp again, and Catch2's main stands alone.
GROUPS = {
    "kernels": r"solver/library/kernels\.cpp",
    "catch": r"solver/tests/support/",
    "tests": r".*/tests/",
    "solver": r"solver/",
    "verify": r"",
}


def compile_commands() -> dict[str, list[str]]:
    """The include paths and definitions of each source."""
    configure = ["cmake", "-S", str(TOP), "-B", str(BUILD), "-G", "Ninja"]
    options = ["-DCMAKE_UNITY_BUILD=OFF", "-DZKDR_BENCHMARKS=ON"]
    subprocess.run([*configure, *options], check=True, stdout=subprocess.DEVNULL)
    return {
        os.path.relpath(entry["file"], TOP): [
            flag for flag in shlex.split(entry["command"]) if flag.startswith(("-I", "-D"))
        ]
        for entry in json.loads((BUILD / "compile_commands.json").read_text())
    }


def python_module() -> dict[str, list[str]]:
    """The same for the one source that only pip builds."""
    script = (
        "import nanobind, sysconfig\n"
        "print(nanobind.include_dir(), sysconfig.get_path('include'), sep='\\n')"
    )
    folders = subprocess.check_output([VENV / "bin/python", "-c", script], text=True).splitlines()
    ours = [f"-I{TOP}", f"-I{TOP}/solver/library/include"]
    return {"solver/bindings/python/core.cpp": [*ours, *(f"-isystem{each}" for each in folders)]}


def unit_of(sources: list[str]) -> str:
    lines = []
    for number, source in enumerate(sources):
        for name in ("main", "LLVMFuzzerTestOneInput"):
            lines += [f"#undef {name}", f"#define {name} {name}_{number}"]
        lines.append(f'#include "{source}"')
    return "\n".join(lines) + "\n"


def tidy(group: str, commands: dict[str, list[str]]) -> bool:
    unit = BUILD / f"{group}.cpp"
    unit.write_text(unit_of(list(commands)))
    flags = dict.fromkeys(flag for each in commands.values() for flag in each)
    # A template that nothing uses is not parsed, which passes over much of Boost.
    compiler = ["-std=c++20", "-fdelayed-template-parsing", *flags]
    command = [str(VENV / "bin/clang-tidy"), "--quiet", str(unit), "--", *compiler]
    run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    print(run.stdout if run.returncode else f"{group}: {len(commands)} files are clean", flush=True)
    return run.returncode == 0


def main() -> None:
    wanted = sys.argv[1] if len(sys.argv) > 1 else ""
    groups: dict[str, dict[str, list[str]]] = {}
    for source, flags in (compile_commands() | python_module()).items():
        if re.search(wanted, source):
            group = next(name for name, pattern in GROUPS.items() if re.match(pattern, source))
            groups.setdefault(group, {})[source] = flags
    if not groups:
        sys.exit(f"tidy: no source matches '{wanted}'")
    with ThreadPoolExecutor(int(os.environ.get("JOBS", os.cpu_count() or 1))) as pool:
        sys.exit(not all(list(pool.map(tidy, groups, groups.values()))))


if __name__ == "__main__":
    main()
