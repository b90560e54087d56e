"""Correcting how a table is read, in a real browser."""

import json

import pytest

expect = pytest.importorskip("playwright.sync_api", reason="browser tests need the playwright package").expect
TABLE = (
    "Ґрунт\tПотужність, м\tМіцність\tВідмітка гирла\tE, МПа\n<b>глина</b>\t3-4\t0,03\t91,5\t14\nсуглинок\t9\t0,02\t\t9"
)


def test_a_column_and_a_cell_are_corrected_before_the_layers_are_used(page):
    page.route("**/api/page/view*", lambda route: route.abort())
    page.add_init_script(f"localStorage['osnova.project'] ??= {json.dumps(json.dumps({'site': {'layers': [{}]}}))}")
    page.goto("/")
    page.locator('[data-key="import"]').click()
    dialog = page.get_by_role("dialog")
    dialog.locator("textarea").fill(TABLE)
    expect(dialog).to_contain_text('is "3-4", a range')
    expect(dialog.get_by_label("Cell A2")).to_have_value("<b>глина</b>")
    dialog.get_by_label("Cell B2").fill("3,5")
    dialog.get_by_label("Cell B2").press("Tab")
    expect(dialog).to_contain_text("Read 2 layers")
    dialog.get_by_label("Meaning of Міцність").select_option("c_kpa, MPa")
    expect(dialog).to_contain_text("30 kPa")
    dialog.get_by_role("button", name="Replace the layers").click()
    expect(page.locator('[data-key="site.layers[0].c_kpa"]')).to_have_value("30")
    expect(page.locator('[data-key="site.layers[0].thickness_m"]')).to_have_value("3.5")
    expect(page.locator('[data-key="site.ground_level_m"]')).to_have_value("91.5")
