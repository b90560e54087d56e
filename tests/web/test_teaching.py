"""The Steps, Exercises and Rules pages, in Chromium."""

import zipfile

import pytest

from kb.base import knowledge


@pytest.fixture
def expect(page):
    from playwright.sync_api import expect

    return expect


def test_a_teacher_downloads_a_set(page):
    page.goto("/#exercises/7/ordinary")
    page.get_by_text("For teachers").click()
    page.get_by_label("Students").fill("2")
    page.get_by_label("Format").select_option("html")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    names = zipfile.ZipFile(download.value.path()).namelist()
    assert names == ["exercise-07.html", "exercise-08.html", "key-07-08.html"]


def test_a_rule_is_opened_by_its_address_and_found_by_its_clause(page, expect):
    page.goto("/#rules/collapsible.toe-in-loess")
    expect(page.locator(".rule-card[open]")).to_contain_text("8.5.5.4")
    expect(page.locator("figure svg")).to_be_visible()
    page.get_by_role("searchbox").fill("9.3.2 directly")
    expect(page.locator("[data-rule='organic.no-direct-bearing']")).to_be_visible()
    expect(page.locator("[data-rule='collapsible.toe-in-loess']")).to_have_count(0)
    page.get_by_role("link", name="Calculations").click()
    expect(page.locator("math").first).to_be_visible()


def test_every_rule_is_on_a_page(client):
    book = client.get("/api/page/rules?lang=uk").json()
    assert sorted(rule["id"] for rule in book["rules"]) == sorted(knowledge().rule_by_id)
    assert {rule["page"] for rule in book["rules"]} <= book["pages"].keys()


@pytest.mark.parametrize(
    "path",
    [
        "exercise?seed=0",
        "exercise?seed=x",
        "exercise?seed=1&topic=moon",
        "class-set?seed=1&count=201",
        "rules/page?key=x",
    ],
)
def test_bad_requests_are_refused(client, path):
    assert client.get(f"/api/page/{path}").status_code == 422


def test_bad_answers_are_refused(client):
    answer = client.post("/api/page/exercise?seed=1&topic=ordinary", json={"number": "much"})
    assert answer.status_code == 422
