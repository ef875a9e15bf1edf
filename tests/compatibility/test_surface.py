"""All that the last release offered to programs is still there."""

from pathlib import Path

import httpx
import pytest

from tests.compatibility.surface import surface
from tests.servers import PATIENCE_S

RELEASED = (Path(__file__).parent / "released" / "surface.txt").read_text("utf-8").splitlines()


def test_nothing_released_has_gone_or_changed():
    assert {line.split()[0] for line in RELEASED} == {"python", "command", "variable", "result", "route"}
    assert sorted(set(RELEASED) - set(surface())) == []


@pytest.mark.xdist_group("stored files' server")
@pytest.mark.parametrize(
    "route", [line.removeprefix("route ") for line in RELEASED if line.startswith("route ")]
)
def test_a_released_route_answers(server, route):
    port, verb, path = route.split()
    url = {"http": server.http_url, "metrics": server.metrics_url.removesuffix("/metrics")}[port] + path
    with httpx.Client(timeout=PATIENCE_S, trust_env=False) as client:
        if verb == "GET":
            assert client.get(url).status_code == 200
            return
        # With no key, an RPC that exists is refused as unauthenticated, and one that does not is not found.
        media_type = "application/connect+json" if path.endswith("/Requote") else "application/json"
        assert "unauthenticated" in client.post(url, headers={"content-type": media_type}).text
        assert client.post(f"{url}Not", headers={"content-type": media_type}).status_code == 404
