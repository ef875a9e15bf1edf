"""The served files and their headers, with no browser."""

import re
from importlib.resources import files

import httpx
import pytest

from configurator.web.pages import PageApp

pytestmark = pytest.mark.xdist_group("browser")

MEDIA_TYPES = {"js": "text/javascript", "css": "text/css", "svg": "image/svg+xml"}


@pytest.fixture
def client(service):
    with httpx.Client(base_url=service.http_url, trust_env=False, timeout=60) as client:
        yield client


def policy_of(headers):
    return {name: rest for name, *rest in map(str.split, headers["content-security-policy"].split(";"))}


def test_the_page_leads_to_every_file_and_to_no_other_host(client):
    page = client.get("/")
    assert page.headers["content-type"] == "text/html; charset=utf-8"
    waiting, seen = set(re.findall(r'(?:src|href)="([^"]*)"', page.text)), set()
    while waiting:
        seen.add(path := waiting.pop())
        assert re.fullmatch(r"static/[\w.]+", path)
        response = client.get(path)
        assert response.status_code == 200, path
        assert response.headers["content-type"].startswith(MEDIA_TYPES[path.rpartition(".")[2]])
        assert set(re.findall(r"https?://[\w./]+", response.text)) <= {"http://www.w3.org/2000/svg"}
        imports = re.findall(r'^import .* from "(.*)";$', response.text, re.MULTILINE)
        waiting |= {name.replace("./", "static/") for name in imports} - seen
    shipped = {f"static/{entry.name}" for entry in (files("configurator.web") / "static").iterdir()}
    assert seen == shipped - {"static/index.html"}


@pytest.mark.parametrize("path", ["/", "/static/main.js", "/absent"])
def test_every_answer_has_the_security_headers(client, path):
    headers = client.get(path).headers
    policy = policy_of(headers)
    assert policy["default-src"] == policy["base-uri"] == policy["form-action"] == ["'none'"]
    assert policy["script-src"] == policy["connect-src"] == policy["frame-ancestors"] == ["'self'"]
    assert policy["require-trusted-types-for"] == ["'script'"]
    assert "unsafe" not in headers["content-security-policy"]
    assert (headers["x-content-type-options"], headers["referrer-policy"]) == ("nosniff", "no-referrer")


def test_an_unchanged_file_is_not_sent_again(client):
    first, other = client.get("/static/main.js"), client.get("/static/form.js")
    again = client.get("/static/main.js", headers={"If-None-Match": first.headers["etag"]})
    changed = client.get("/static/main.js", headers={"If-None-Match": other.headers["etag"]})
    assert first.headers["cache-control"] == "no-cache"
    assert (again.status_code, again.content) == (304, b"")
    assert (changed.status_code, changed.content) == (200, first.content)


def test_head_is_answered_and_post_is_not(client):
    head, post = client.head("/"), client.post("/")
    assert (head.status_code, int(head.headers["content-length"])) == (200, len(client.get("/").content))
    assert (post.status_code, post.headers["allow"]) == (405, "GET, HEAD")


@pytest.mark.parametrize("path", ["/static/", "/pages.py", "/static/%2e%2e/pages.py", "/static/main.js%00"])
def test_nothing_else_is_served(client, path):
    assert client.get(path).status_code == 404


@pytest.mark.parametrize("origin", ["shop.example", "https://shop.example; img-src *", "https://a.example\n"])
def test_an_embedder_must_be_an_origin(origin):
    with pytest.raises(ValueError, match="is not an origin"):
        PageApp([origin])
