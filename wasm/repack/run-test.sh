#!/usr/bin/env bash
# For go test -exec: runs a test program as users get the module, repacked by build/assemble.
set -euo pipefail
"$(dirname "$0")/../../build/assemble" repack "$1"
exec "$(go env GOROOT)/lib/wasm/go_js_wasm_exec" "$@"
