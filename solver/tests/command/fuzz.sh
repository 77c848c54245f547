#!/usr/bin/env bash
# Fuzzes the table reader under ASan and UBSan for $1 seconds (60). CXX may name another Clang.
# An input that fails is left in build/fuzz-table; make it a test once it is mended.
set -euo pipefail
cd "$(dirname "$0")/../../.."
work=build/fuzz-table
mkdir -p "$work/corpus"
printf '#include "%s"\n' solver/table/*.cpp solver/command/{catalog_writer,output}.cpp \
  solver/tests/command/table_fuzzer.cpp |
  "${CXX:-clang++-19}" -std=c++20 -O1 -g1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
    -D_GLIBCXX_ASSERTIONS -I. -Isolver/library/include -x c++ - -lfmt -o "$work/fuzzer"
"$work/fuzzer" -max_total_time="${1:-60}" -max_len=400 -artifact_prefix="$work/" "$work/corpus"
