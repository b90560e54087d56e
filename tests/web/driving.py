"""What the browser tests do to a page."""

import pytest

expect = pytest.importorskip("playwright.sync_api", reason="browser tests need the playwright package").expect


def field(page, name):
    return page.locator(f'[data-key="{name}"]')


def settle(page, state="current"):
    expect(page.locator(".page")).to_have_attribute("data-state", state)


def choose(page, menu, item):
    page.locator(".menu summary", has_text=menu).click()
    page.locator(".menu[open] button", has_text=item).first.click()


def downloaded(page, folder, act):
    with page.expect_download() as download:
        act()
    download.value.save_as(folder / download.value.suggested_filename)
    return folder / download.value.suggested_filename


def save(page, menu, item, folder):
    return downloaded(page, folder, lambda: choose(page, menu, item))
