#!/bin/sh
# Lints deploy/, and checks that the proto still serves the last release's clients.
# With --store, it records today's proto and public surface as the last release instead.
# The tools come from the lint extra, and must be on PATH.
set -eu
cd "$(dirname "$0")/.."
released=tests/compatibility/released

case "$*" in
--store)
    surface=$(python -m tests.compatibility.surface)
    buf build proto --exclude-source-info --output "$released/proto.binpb"
    printf '%s\n' "$surface" >"$released/surface.txt"
    echo "Stored the release in $released."
    exit
    ;;
"") ;;
*)
    echo "usage: $0 [--store]" >&2
    exit 2
    ;;
esac

hadolint deploy/Dockerfile

# 1.30 is the oldest Kubernetes with a preStop sleep. A misspelt kind is only a warning, so any output fails.
if ! findings=$(kubernetes-validate --strict --quiet -k 1.30 deploy/kubernetes/*.yaml 2>&1) || [ -n "$findings" ]; then
    printf '%s\n' "$findings" >&2
    exit 1
fi

buf breaking proto --against "$released/proto.binpb"
echo "The Dockerfile and the manifests are valid, and the proto breaks nothing released."
