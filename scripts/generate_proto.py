"""Generate configurator/v1 from proto/. With --check, fail if the committed code is not current."""

import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = Path("configurator/v1")


def generate(out: Path) -> dict[str, bytes]:
    protos = sorted(str(path) for path in (ROOT / "proto" / PACKAGE).glob("*.proto"))
    protoc = [sys.executable, "-m", "grpc_tools.protoc", f"--proto_path={ROOT / 'proto'}"]
    subprocess.run([*protoc, f"--python_out={out}", f"--pyi_out={out}", *protos], check=True)
    subprocess.run(
        [*protoc, f"--grpc_python_out={out}", str(ROOT / "proto" / PACKAGE / "service.proto")], check=True
    )
    return {path.name: path.read_bytes() for path in (out / PACKAGE).iterdir()}


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        fresh = generate(Path(folder))
    committed = {path.name: path.read_bytes() for path in (ROOT / PACKAGE).glob("*_pb2*.py*")}
    stale = sorted(name for name in fresh.keys() | committed.keys() if fresh.get(name) != committed.get(name))
    if "--check" in sys.argv:
        if stale:
            print(f"Not current: {', '.join(stale)}. Run make proto.", file=sys.stderr)
        return int(bool(stale))
    for name in stale:
        if name in fresh:
            (ROOT / PACKAGE / name).write_bytes(fresh[name])
        else:
            (ROOT / PACKAGE / name).unlink()
    return 0


if __name__ == "__main__":
    sys.exit(main())
