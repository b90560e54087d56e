import pytest

from kb import pack_cache, yaml_loader


@pytest.fixture
def pack(tmp_path):
    path = tmp_path / "pack.yaml"
    path.write_text("a: 1", encoding="utf-8")
    return path


def test_a_second_reading_needs_no_parsing(pack, monkeypatch):
    store = pack.with_name("store")
    pack_cache.parsed([pack], store)
    monkeypatch.setattr(yaml_loader, "parse_yaml", None)
    assert pack_cache.parsed([pack], store) == [{"a": 1}]


def test_an_edit_of_the_same_length_is_seen(pack):
    store = pack.with_name("store")
    pack_cache.parsed([pack], store)
    pack.write_text("a: 2", encoding="utf-8")
    assert pack_cache.parsed([pack], store) == [{"a": 2}]


def test_a_damaged_or_unwritable_store_is_passed_over(pack):
    store = pack.with_name("store")
    pack_cache.parsed([pack], store)
    store.write_bytes(store.read_bytes()[:-3])
    assert pack_cache.parsed([pack], store) == [{"a": 1}]
    assert pack_cache.parsed([pack], pack / "store") == [{"a": 1}]
