"""The Consult page in a real browser."""

import json
from urllib.parse import unquote

import docx
import pytest

import osnova
from tests.support import project
from tests.web.driving import choose, expect, field, save, settle

VIEW = "**/api/page/view*"


@pytest.fixture
def house(page, client):
    """The page with the ordinary example, which is quick to consult."""
    stored = json.dumps(client.get("/api/examples/ordinary").text)
    page.add_init_script(f"localStorage['osnova.project'] ??= {stored}")
    page.goto("/")
    settle(page)
    return page


def test_an_edit_changes_the_answer_and_the_report(house, tmp_path):
    before = house.locator(".verdict h2").inner_text()
    field(house, "site.layers[1].soil").select_option("peat")
    settle(house)
    result = osnova.consult(osnova.load(save(house, "Project", "Save as a file (YAML)", tmp_path))).to_dict()
    name = result["variants"][0]["name"]
    assert name not in before
    expect(house.locator(".verdict h2")).to_contain_text(name)
    report = docx.Document(save(house, "Justification", "Word (DOCX)", tmp_path))
    assert name.lower() in "".join(paragraph.text for paragraph in report.paragraphs).lower()


def paste(page, name, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    field(page, name).press("ControlOrMeta+v")


def test_the_table_works_like_a_spreadsheet(house):
    field(house, "site.layers[0].name").focus()
    for key, reached in [
        ("Tab", "[0].soil"), ("ArrowRight", "[0].thickness_m"), ("Enter", "[1].thickness_m"),
        ("ArrowRight", "[1].gamma_kn_m3"), ("ArrowDown", "[2].gamma_kn_m3"), ("Enter", "[3].gamma_kn_m3"),
    ]:  # fmt: skip
        house.keyboard.press(key)
        expect(field(house, f"site.layers{reached}")).to_be_focused()
    house.keyboard.press("ControlOrMeta+d")
    above = field(house, "site.layers[2].gamma_kn_m3").input_value()
    expect(field(house, "site.layers[3].gamma_kn_m3")).to_have_value(above)
    house.keyboard.press("ArrowUp")
    house.keyboard.type("21")
    expect(field(house, "site.layers[2].gamma_kn_m3")).to_have_value("21")
    house.keyboard.press("Escape")
    expect(field(house, "site.layers[2].gamma_kn_m3")).to_have_value(above)
    settle(house, "incomplete")
    expect(house.locator(".fault p, [aria-invalid]")).to_have_count(0)

    paste(house, "site.layers[3].name", "Deep clay\tClay\t5\t19.5\nBedrock\trock\t3\t24\n")
    for key, value in {"[3].soil": "clay", "[3].gamma_kn_m3": "19.5", "[4].name": "Bedrock"}.items():
        expect(field(house, f"site.layers{key}")).to_have_value(value)


def test_the_keys_of_the_plan_and_the_document_are_edited_and_kept(page, tmp_path):
    combination = {"name": "Wind", "state": "service", "n_kn": 300, "m_knm": -40}
    column = {"kind": "column", "n_kn": 500, "at": [[0, 0], [6, 0]], "combinations": [combination]}
    data = project(supports=[column], building={"length_m": 12, "width_m": 6}, ground_level_m=96.4)
    data |= {"method": {"max_utilisation": 0.9}, "document": {"code": "12-26"}, "adopt": {"variant": "pad"}}
    page.add_init_script(f"localStorage['osnova.project'] ??= {json.dumps(json.dumps(data))}")
    page.goto("/")
    field(page, "supports[0]/more").click()
    field(page, "building.grid").select_option("given")
    typed = {
        "supports[0].at": "0; 0\n6 0\n12, 6", "supports[0].section_m[0]": "0.4", "supports[0].section_m[1]": "0.5",
        "supports[0].combinations[0].h_kn": "-5", "building.grid.x_m": "6; 6", "building.grid.y_m": "6",
        "building.storeys": "2", "site.planned_level_m": "96.5", "document.author": "A. Designer",
        "adopt.reason": "Simple to build.",
    }  # fmt: skip
    for name, text in typed.items():
        field(page, name).fill(text)
    field(page, "building.use").select_option("office")
    settle(page)
    column |= {"at": [[0, 0], [6, 0], [12, 6]], "section_m": [0.4, 0.5], "combinations": [combination | {"h_kn": -5}]}
    data["building"] |= {"grid": {"x_m": [6, 6], "y_m": [6]}, "storeys": 2, "use": "office"}
    data["site"]["planned_level_m"], data["supports"] = 96.5, [column]
    data["document"]["author"], data["adopt"]["reason"] = "A. Designer", "Simple to build."
    assert osnova.load(save(page, "Project", "Save as a file (YAML)", tmp_path)) == osnova.load(data)


def test_projects_are_kept_by_name_and_undo_does_not_mix_them(house):
    field(house, "name").fill("First house")
    choose(house, "Project", "Make a copy")
    field(house, "name").fill("Second house")
    field(house, "supports[0].n_kn").fill("111")
    house.reload()
    choose(house, "Project", "First house")
    expect(field(house, "supports[0].n_kn")).not_to_have_value("111")
    house.get_by_role("button", name="Undo").click()
    expect(field(house, "supports[0].n_kn")).to_have_value("111")
    house.locator(".menu summary", has_text="Project").click()
    expect(house.locator(".shelved")).to_have_count(2)
    house.once("dialog", lambda dialog: dialog.accept())
    house.get_by_role("button", name="Delete “First house”").click()
    house.locator(".menu summary", has_text="Project").click()
    expect(house.locator(".shelved")).to_contain_text("Second house")


def test_cells_pasted_from_a_spreadsheet_become_the_layers(house):
    cells = "Ґрунт\tПотужність, м\tγ, кН/м³\tφ, °\tc, МПа\tE, МПа\r\nСуглинок\t3,5\t18,9\t21\t0,023\t14\r\n"
    cells += "Глина\t11\t19,4\t18\t0,047\t20\r\n"
    paste(house, "site.layers[0].name", cells)
    dialog = house.get_by_role("dialog")
    expect(dialog).to_contain_text("Read 2 layers")
    expect(dialog.locator("thead").last).to_contain_text("c, МПа")
    expect(dialog.locator("[data-cell=c_kpa]").last).to_have_value("47")
    dialog.locator("[data-cell=e_mpa]").first.fill("15")
    house.get_by_role("button", name="Replace the layers").click()
    for key, value in {"[0].soil": "loam", "[0].thickness_m": "3.5", "[0].e_mpa": "15", "[1].c_kpa": "47"}.items():
        expect(field(house, f"site.layers{key}")).to_have_value(value)
    expect(house.locator(".column text").last).to_have_text("14.5")


def test_pairs_of_values_are_read_once_their_meaning_is_given(page):
    page.goto("/?lang=uk")
    field(page, "import").click()
    dialog = page.get_by_role("dialog")
    dialog.get_by_role("textbox").fill("Ґрунт\tПотужність, м\tIL\tφ, °\tc, кПа\nСуглинок\t5,5\t<0\t22/17\t24/11")
    expect(dialog.get_by_role("alert")).to_contain_text("Клітинка D2")
    dialog.locator(".pairs button", has_text="водонасич").click()
    for key, value in {"phi_deg": "22", "saturated.phi_deg": "17", "saturated.c_kpa": "11"}.items():
        expect(dialog.locator(f'[data-cell="{key}"]')).to_have_value(value)


def test_a_fault_stands_beside_its_field_and_outdates_the_result(house):
    cohesion = field(house, "site.layers[1].c_kpa")
    cohesion.fill("0.021")
    settle(house, "invalid")
    expect(cohesion).to_have_attribute("aria-invalid", "true")
    expect(house.get_by_label("Layer 2", exact=True).locator(".fault")).to_contain_text("looks like MPa")
    expect(house.get_by_text("The result below is out of date")).to_be_visible()
    house.reload()
    expect(cohesion).to_have_value("0.021")
    house.get_by_role("button", name="Undo").click()
    settle(house)
    expect(house.locator(".fault p")).to_have_count(0)


def test_an_edit_drops_the_request_for_earlier_input_and_a_long_one_shows_progress(house):
    held = []
    house.route(VIEW, lambda route: held.append(route))
    with house.expect_request(VIEW):
        field(house, "supports[0].name").fill("Earlier")
    expect(house.locator(".status progress")).to_be_visible()
    with house.expect_event("requestfailed"), house.expect_request(VIEW):
        field(house, "supports[0].name").fill("Later")
    settle(house, "working")
    held[-1].continue_()
    settle(house)
    expect(house.locator(".sizes")).to_contain_text("Later")


def test_a_stopped_server_loses_nothing(house, tmp_path):
    house.route("**/api/**", lambda route: route.abort())
    field(house, "supports[0].n_kn").fill("333")
    settle(house, "failed")
    assert osnova.load(save(house, "Project", "Save as a file (YAML)", tmp_path)).supports[0].n_kn == 333
    house.unroute("**/api/**")
    house.get_by_role("button", name="Try again").click()
    settle(house)
    expect(field(house, "supports[0].n_kn")).to_have_value("333")


def test_a_question_leads_to_its_field(house):
    field(house, "site.groundwater_depth_m").fill("")
    settle(house)
    field(house, "tab/why").click()
    house.locator(".urgent").get_by_role("button", name="Answer").first.click()
    expect(field(house, "site.groundwater_depth_m")).to_be_focused()
    house.keyboard.press("F1")
    expect(house.locator(".bubble")).to_contain_text("Where to get it")


def test_an_uploaded_project_is_mended_in_the_form_and_its_text_stays_text(house, client):
    markup = "<img src=x><b>bold</b> & {name}"
    data = client.get("/api/examples/ordinary").json() | {"name": markup}
    data["supports"][0]["name"] = markup
    data["site"]["layers"][1] |= {"name": markup, "cohesoin": 20}
    upload = {"name": "site.json", "mimeType": "application/json", "buffer": json.dumps(data).encode()}
    house.locator(".toolbar input[type=file]").set_input_files(upload)
    house.locator(".staleness .notice").get_by_role("button", name="cohesoin").click()
    expect(field(house, "site.layers[1].cohesoin")).to_be_focused()
    field(house, "site.layers[1].cohesoin").fill("")
    settle(house)
    field(house, "tab/why").click()
    for place in ("h1", ".sizes", ".step.given"):
        expect(house.locator(place)).to_contain_text(markup)
    expect(house.locator("main img")).to_have_count(0)


def test_a_map_runs_through_the_projects_point_goes_into_the_report_and_is_outdated_by_an_edit(house, tmp_path):
    field(house, "building.height_m").fill("10.3")
    settle(house)
    field(house, "tab/studies").click()
    sweep = house.locator(".study.sweep")
    sweep.get_by_label("First value", exact=True).select_option("building.height_m")
    sweep.get_by_label("Second value", exact=True).select_option(label="none")
    house.route("**/api/*/study*", fewer_points)
    house.route("**/api/report*", fewer_points)
    sweep.get_by_role("button", name="Draw the map").click()
    expect(sweep.locator("figure")).to_contain_text("Strip footings")
    sweep.get_by_role("checkbox").check()
    mapped = save(house, "Justification", "Markdown", tmp_path).read_text(encoding="utf-8")
    field(house, "tab/data").click()
    field(house, "building.height_m").fill("11")
    expect(sweep).to_contain_text("out of date")
    plain = save(house, "Justification", "Markdown", tmp_path).read_text(encoding="utf-8")
    assert mapped.count("\n## ") == plain.count("\n## ") + 1


def fewer_points(route):
    """The page asks for whole metres either way from 10.3, within its usual range of 5.2 to 21."""
    assert "vary" not in route.request.url or "height_m=5.3:20.3:16" in unquote(route.request.url)
    route.continue_(url=route.request.url.replace("%3A16", "%3A2"))
