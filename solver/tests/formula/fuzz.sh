#!/usr/bin/env bash
# Fuzzes the formula language under ASan and UBSan for $1 seconds (60). CXX may name another Clang.
# An input that fails is left in build/fuzz-formula; add it to fuzz_cases.txt once it is mended.
set -euo pipefail
cd "$(dirname "$0")/../../.."
work=build/fuzz-formula
mkdir -p "$work/corpus"
split -l 1 solver/tests/formula/fuzz_cases.txt "$work/corpus/case-"
printf '#include "solver/%s.cpp"\n' formula/{evaluate,limits,names,parse,suggestion,to_text,tree} \
  tests/formula/formula_fuzzer |
  "${CXX:-clang++-19}" -std=c++20 -O1 -g1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
    -I. -Isolver/library/include -x c++ - -o "$work/fuzzer"
"$work/fuzzer" -max_total_time="${1:-60}" -timeout=60 -artifact_prefix="$work/" "$work/corpus"
