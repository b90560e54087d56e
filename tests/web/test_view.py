"""What the Consult page is given agrees with the result, and its work stops when nobody waits for it."""

import json
import signal
import subprocess
import sys
import threading

import httpx
import pytest

import osnova
from osnova.web import recent
from tests.support import example, project


def lines(answer):
    return list(map(json.loads, answer.text.splitlines()))


def test_the_view_and_a_variants_detail_tell_the_result(client):
    data = example("ordinary")
    first, *_, last = lines(client.post("/api/page/view", json=data))
    view, result = last["found"], client.post("/api/consult", json=data).json()
    assert first.keys() == {"done", "total"}
    assert [(each["id"], each["status"]) for each in view["variants"]] == [
        (each["id"], each["status"]) for each in result["variants"]
    ]
    assert [step["title"] for step in view["path"]] == [step["title"] for step in result["path"]]
    for variant in result["variants"][::12]:
        detail = client.post("/api/page/variant", params={"variant": variant["id"]}, json=data).json()
        assert detail["reasons"] == variant["reasons"]
        assert [each["text"] for each in detail["conditions"]] == [each["text"] for each in variant["conditions"]]
        settled = [spot["settlement_cm"] for spot in variant["layout"]]
        assert [spot["settlement_cm"] for spot in detail["layout"]] == pytest.approx(settled, rel=1e-5)


def test_a_click_on_a_variant_does_not_consult_again_and_an_edit_does(client, monkeypatch):
    consulted, data = [], project() | {"name": "Kept"}
    monkeypatch.setattr(recent, "consult", lambda *given, **keys: consulted.append(1) or osnova.consult(*given, **keys))
    for variant, lang in (("pad", "en"), ("raft", "uk")):
        answer = client.post("/api/page/variant", params={"variant": variant, "lang": lang}, json=data)
    assert (len(consulted), answer.json()["name"]) == (1, "Суцільна плита")
    client.post("/api/page/variant", params={"variant": "pad"}, json=data | {"name": "Edited"})
    assert len(consulted) == 2


@pytest.mark.parametrize("route", ["page/view", "consult", "report"])
def test_a_consultation_is_dropped_when_its_client_leaves(client, monkeypatch, route):
    dropped, ended = threading.Event(), threading.Event()

    def endless(*_, watch, **__):
        try:
            while not ended.wait(0.02):
                watch(0, 1)
        finally:
            dropped.set()

    monkeypatch.setattr(recent, "consult", endless)
    with pytest.raises(httpx.ReadTimeout):
        client.post(f"/api/{route}", json=project() | {"name": route}, timeout=httpx.Timeout(30, read=0.2))
    try:
        assert dropped.wait(30)
    finally:
        ended.set()


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
def test_one_interrupt_ends_a_busy_server_quietly():
    command = [sys.executable, "-m", "osnova", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = next(word for word in server.stdout.readline().split() if word.startswith("http"))
            busy = f"{address}api/page/study?samples=200"
            with httpx.stream("POST", busy, json=example("loess"), timeout=120, trust_env=False) as answer:
                progress = answer.iter_lines()
                next(progress)
                server.send_signal(signal.SIGINT)
                assert "found" not in "".join(progress)
            assert "Traceback" not in server.communicate(timeout=60)[1]
        finally:
            server.kill()
