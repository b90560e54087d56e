"""The guards, and the command that starts the server."""

import asyncio
import socket
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from osnova.cli import main
from osnova.web.app import create_app
from osnova.web.guards import MAX_BODY_MB

MOST = MAX_BODY_MB * 2**20


@pytest.mark.parametrize(
    ("allowed", "header", "status"),
    [
        ([], "localhost:8000", 200),
        ([], "[::1]:8000", 200),
        ([], "other.test", 400),
        ([], "localhost.other.test", 400),
        ([], "localhost:80@other.test", 400),
        ([], "192.0.2.7", 400),
        (["0.0.0.0"], "192.0.2.7:8000", 200),
        (["0.0.0.0"], "other.test", 400),
        (["Class.test"], "class.test:8000", 200),
    ],
)
def test_the_host_is_checked(allowed, header, status):
    in_process = httpx.AsyncClient(transport=httpx.ASGITransport(create_app(allowed)), base_url="http://localhost")
    assert asyncio.run(in_process.get("/", headers={"host": header})).status_code == status


def test_another_sites_page_is_refused(client, server):
    assert client.post("/api/consult", json={}, headers={"origin": "http://other.test"}).status_code == 403
    assert client.post("/api/consult", json={}, headers={"origin": server}).status_code == 422


@pytest.mark.parametrize(("size", "status"), [(MOST, 422), (MOST + 1, 413)])
def test_the_body_is_capped_whether_or_not_it_declares_its_length(client, size, status):
    assert client.post("/api/consult", content=b" " * size).status_code == status
    assert client.post("/api/consult", content=iter([b" " * (size - 1), b" "])).status_code == status


@pytest.mark.parametrize("path", ["/", "/static/shell.js", "/api/examples/none", "/docs"])
def test_every_answer_carries_the_policy(client, path):
    policy = client.get(path).headers["content-security-policy"]
    assert "default-src 'self'" in policy
    assert "unsafe" not in policy


def test_a_taken_port_is_a_clear_error(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["serve", "--no-browser", "--port", str(taken.getsockname()[1])]) == 2
    assert "--port" in capsys.readouterr().err


def test_the_command_serves_on_loopback():
    command = [sys.executable, "-m", "osnova", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=Path(__file__).parents[2], stdout=subprocess.PIPE, text=True) as process:
        try:
            url = next(word for word in process.stdout.readline().split() if word.startswith("http"))
            assert url.startswith("http://127.0.0.1:")
            assert "Osnova" in httpx.get(url, timeout=120, trust_env=False).text
        finally:
            process.terminate()
