"""The durable matcher frees what it compiled, and works in a forked child."""

import gc
import os
import signal

import pytest

import osnova
from engine import matchers
from engine.consultation import decide
from kb.base import knowledge
from tests.support import project

if not matchers.durable_is_available():
    pytest.skip("needs durable-rules", allow_module_level=True)


def chosen():
    return osnova.Result(decide(osnova.load(project()), matcher="durable", only=("pad",)), "en").chosen


def test_every_ruleset_is_freed_with_its_matcher(monkeypatch):
    from engine.matchers.durable import core

    matchers._build.cache_clear()
    made, freed, create, delete = [], [], core.create_ruleset, core.delete_ruleset
    monkeypatch.setattr(core, "create_ruleset", lambda *given: made.append(create(*given)) or made[-1])
    monkeypatch.setattr(core, "delete_ruleset", lambda handle: freed.append(handle) or delete(handle))
    assert chosen() == "pad"
    matchers._build.cache_clear()
    gc.collect()
    assert sorted(freed) == sorted(made) != []


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_child_forked_during_a_session_consults():
    chosen()
    with matchers.choose(knowledge(), "durable").open():
        if (child := os.fork()) == 0:
            signal.alarm(60)
            try:
                os._exit(chosen() != "pad")
            finally:
                os._exit(2)
    assert os.waitpid(child, 0)[1] == 0
