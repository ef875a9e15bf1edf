"""The product as users get it: installed outside the checkout, in an image, or already running somewhere."""

import os
import shutil
import subprocess
import sys
import venv
from contextlib import ExitStack, chdir, closing, contextmanager
from pathlib import Path
from typing import NamedTuple

import grpc
import pytest

from tests.servers import PATIENCE_S, environment, eventually, running_server

ROOT = Path(__file__).parents[2]
KEY = "made-up-key-for-black-box-tests"
_LONGEST_INSTALL_S = 900


class Target(NamedTuple):
    address: str
    http_url: str
    api_key: str
    ca_cert: str = ""

    @property
    def metadata(self):
        return [("authorization", f"Bearer {self.api_key}")] if self.api_key else []


class Installation:
    """An empty virtual environment, whose commands run in a folder beside it."""

    def __init__(self, folder):
        self.folder, self.bin = folder, folder / "venv" / "bin"
        assert ROOT not in folder.parents
        venv.create(folder / "venv", symlinks=True)
        (self.packages,) = (folder / "venv").glob("lib/*/site-packages")

    def _run(self, command, timeout_s, env=None):
        env = environment({"PYTHONPATH": ""} | (env or {}))
        done = subprocess.run(
            command, cwd=self.folder, env=env, capture_output=True, text=True, timeout=timeout_s
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def pip(self, *arguments):
        self._run(
            [sys.executable, "-m", "pip", "--python", self.bin / "python", *arguments], _LONGEST_INSTALL_S
        )

    def install(self, source):
        self.pip("install", "--no-compile", "-c", ROOT / "constraints.txt", source)

    def run(self, program, *arguments, env=None):
        return self._run([self.bin / program, *arguments], PATIENCE_S, env)

    @contextmanager
    def serving(self):
        env = {"PYTHONPATH": "", "CONFIGURATOR_API_KEYS": f"tests {KEY}"}
        with ExitStack() as stack:
            with chdir(self.folder):
                command = [self.bin / "configurator", "serve"]
                server = stack.enter_context(running_server(env=env, command=command))
            yield Target(server.address, server.http_url, KEY)


@pytest.fixture(scope="session")
def from_wheel(tmp_path_factory):
    """The wheel and the dependencies that it declares, and nothing else."""
    installation = Installation(tmp_path_factory.mktemp("wheel"))
    installation.pip("wheel", "--no-deps", "--wheel-dir", "dist", ROOT)
    (wheel,) = installation.folder.glob("dist/*.whl")
    installation.install(wheel)
    return installation


@pytest.fixture(scope="session")
def from_git(from_wheel, tmp_path_factory):
    """The last commit. Its dependencies are linked from the wheel's environment, to save a second download."""
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    installation = Installation(tmp_path_factory.mktemp("git"))
    shutil.copytree(from_wheel.packages, installation.packages, copy_function=os.link, dirs_exist_ok=True)
    installation.pip("uninstall", "--yes", "clutch-brake-configurator")
    assert not [
        path for name in ("catalog", "configurator", "rules") for path in installation.packages.glob(name)
    ]
    installation.install(f"git+{ROOT.as_uri()}")
    return installation


@pytest.fixture(scope="session", params=["wheel", "image", *["address"] * ("BLACKBOX_ADDRESS" in os.environ)])
def target(request):
    if request.param == "address":
        yield Target(*(os.environ.get(f"BLACKBOX_{name.upper()}", "") for name in Target._fields))
    else:
        with (
            _container()
            if request.param == "image"
            else request.getfixturevalue("from_wheel").serving() as it
        ):
            yield it


@contextmanager
def _container():
    import docker
    from testcontainers.core.container import DockerContainer
    from testcontainers.core.image import DockerImage

    try:
        with closing(docker.from_env(timeout=10)) as engine:
            engine.ping()
    except (docker.errors.DockerException, OSError) as error:
        pytest.skip(f"no Docker engine answers, so the image was not built or run: {error}")
    with DockerImage(ROOT, dockerfile_path="deploy/Dockerfile", tag="configurator:black-box") as image:
        container = DockerContainer(str(image)).with_exposed_ports(50051, 8080)
        container.with_env("CONFIGURATOR_API_KEYS", f"tests {KEY}").with_kwargs(
            read_only=True, cap_drop=["ALL"]
        )
        with container:
            running = container.get_wrapped_container()

            def is_healthy():
                running.reload()
                assert running.status != "exited", running.logs()
                return running.attrs["State"].get("Health", {}).get("Status") == "healthy"

            eventually(is_healthy, "the image's own health check")
            assert container.exec(["id", "-u"]).output.strip() == b"10001"
            host = container.get_container_host_ip()
            grpc_port, http_port = map(container.get_exposed_port, (50051, 8080))
            yield Target(f"{host}:{grpc_port}", f"http://{host}:{http_port}", KEY)


@pytest.fixture(scope="session")
def channel(target):
    if target.ca_cert:
        opened = grpc.secure_channel(
            target.address, grpc.ssl_channel_credentials(Path(target.ca_cert).read_bytes())
        )
    else:
        opened = grpc.insecure_channel(target.address)
    with opened:
        yield opened
