"""The Consult page in a real browser."""

import json

import docx
import pytest

import osnova

expect = pytest.importorskip("playwright.sync_api", reason="browser tests need the playwright package").expect
VIEW = "**/api/page/view*"


def field(page, name):
    return page.locator(f'[data-key="{name}"]')


def settle(page, state="current"):
    expect(page.locator(".page")).to_have_attribute("data-state", state)


def choose(page, menu, item):
    page.locator(".menu summary", has_text=menu).click()
    page.get_by_role("button", name=item, exact=True).click()


def save(page, item, folder):
    with page.expect_download() as download:
        choose(page, "Download", item)
    download.value.save_as(folder / download.value.suggested_filename)
    return folder / download.value.suggested_filename


@pytest.fixture
def house(page, client):
    """The page with the ordinary example, which is quick to consult."""
    project = json.dumps(client.get("/api/examples/ordinary").text)
    page.add_init_script(f"localStorage['osnova.project'] ??= {project}")
    page.goto("/")
    settle(page)
    return page


def test_from_an_example_through_an_edit_and_the_graph_to_a_report(page, tmp_path):
    page.goto("/")
    choose(page, "Open", "Three-storey brick house on loam")
    expect(page.locator("h1")).to_have_text("Three-storey brick house on loam")
    settle(page)
    before = page.locator(".verdict h2").inner_text()
    field(page, "site.layers[1].soil").select_option("peat")
    settle(page)
    result = osnova.consult(osnova.load(save(page, "Project file (YAML)", tmp_path))).to_dict()
    name = result["variants"][0]["name"]
    assert name not in before
    expect(page.locator(".verdict h2")).to_contain_text(name)

    field(page, f"variant:{result['chosen']}").click()
    field(page, "calculator:settlement").click()
    aside = page.locator(".graph aside")
    expect(aside).to_contain_text("DBN V.2.1-10-2009")
    expect(aside.locator(".formula").last).to_contain_text("=")
    page.locator(".box.variants.rejected").first.click()
    expect(page.locator(".detail .badge")).to_contain_text("rejected")
    expect(field(page, "rule:ranking.best")).not_to_contain_class("lit")
    reason = page.locator(".box.rules.lit", has=page.locator(".rejected")).first
    reason.click()
    expect(aside).to_contain_text(reason.locator("span").text_content())

    report = docx.Document(save(page, "Word (DOCX)", tmp_path))
    assert f"Chosen: {name.lower()}" in "".join(paragraph.text for paragraph in report.paragraphs)


def test_cells_pasted_from_a_spreadsheet_become_the_layers(house):
    cells = "Ґрунт\tПотужність, м\tγ, кН/м³\tφ, °\tc, МПа\tE, МПа\r\nСуглинок\t3,5\t18,9\t21\t0,023\t14\r\n"
    cells += "Глина\t11\t19,4\t18\t0,047\t20\r\n"
    house.context.grant_permissions(["clipboard-read", "clipboard-write"])
    house.evaluate("text => navigator.clipboard.writeText(text)", cells)
    field(house, "site.layers[0].name").press("ControlOrMeta+v")
    expect(house.get_by_role("dialog")).to_contain_text("Read 2 layers")
    house.get_by_role("button", name="Replace the layers").click()
    for key, value in {"[0].soil": "loam", "[0].thickness_m": "3.5", "[1].c_kpa": "47"}.items():
        expect(field(house, f"site.layers{key}")).to_have_value(value)
    expect(house.locator(".column text").last).to_have_text("14.5")
    settle(house)
    expect(house.locator(".detail figure")).to_contain_text("0–3.5")


def test_the_graph_is_dragged_and_zoomed(house):
    box = field(house, "layers")
    box.hover()
    start = box.bounding_box()
    house.mouse.down()
    house.mouse.move(start["x"] + start["width"] / 2 + 80, start["y"] + start["height"] / 2, steps=4)
    house.mouse.up()
    assert box.bounding_box()["x"] == pytest.approx(start["x"] + 80, abs=3)
    expect(box).not_to_contain_class("inspected")
    house.keyboard.press("+")
    assert box.bounding_box()["width"] > start["width"] * 1.2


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


def test_a_late_answer_to_earlier_input_is_never_shown(house):
    held = []
    house.route(VIEW, lambda route: held.append(route))
    with house.expect_request(VIEW):
        field(house, "supports[0].name").fill("Earlier")
    field(house, "supports[0].name").fill("Later")
    with house.expect_request(VIEW):
        held[0].continue_()
    settle(house, "working")
    expect(house.locator(".detail")).not_to_contain_text("Earlier")
    held[1].continue_()
    settle(house)
    expect(house.locator(".detail")).to_contain_text("Later")


def test_a_stopped_server_loses_nothing(house, tmp_path):
    house.route("**/api/**", lambda route: route.abort())
    field(house, "supports[0].n_kn").fill("333")
    settle(house, "failed")
    assert osnova.load(save(house, "Project file (YAML)", tmp_path)).supports[0].n_kn == 333
    house.unroute("**/api/**")
    house.get_by_role("button", name="Try again").click()
    settle(house)
    expect(field(house, "supports[0].n_kn")).to_have_value("333")


def test_a_blank_form_leads_to_questions_and_a_question_to_its_field(house):
    choose(house, "Open", "Blank form")
    settle(house, "invalid")
    field(house, "site.layers[0].soil").select_option("loam")
    field(house, "site.layers[0].thickness_m").fill("12")
    field(house, "supports[0].n_kn").fill("500")
    settle(house)
    expect(house.locator(".verdict")).to_contain_text("No variant is proved feasible yet")
    house.get_by_role("button", name="Answer").first.click()
    expect(house.locator(".form :focus")).to_have_value("")


def test_an_uploaded_project_is_mended_in_the_form_and_its_text_stays_text(house, client):
    markup = "<img src=x><b>bold</b> & {name}"
    project = client.get("/api/examples/ordinary").json() | {"name": markup}
    project["supports"][0]["name"] = markup
    project["site"]["layers"][1] |= {"name": markup, "cohesoin": 20}
    upload = {"name": "site.json", "mimeType": "application/json", "buffer": json.dumps(project).encode()}
    house.locator(".toolbar input[type=file]").set_input_files(upload)
    house.locator(".answers .notice").get_by_role("button", name="cohesoin").click()
    expect(field(house, "site.layers[1].cohesoin")).to_be_focused()
    field(house, "site.layers[1].cohesoin").fill("")
    settle(house)
    field(house, "layers").click()
    for place in ("h1", ".detail", ".graph aside"):
        expect(house.locator(place)).to_contain_text(markup)
    expect(house.locator("main img")).to_have_count(0)


def test_ukrainian_on_a_phone(house):
    house.set_viewport_size({"width": 360, "height": 740})
    house.get_by_role("button", name="Українська").click()
    expect(house).to_have_title("Консультація · Osnova")
    field(house, "site.layers[1].thickness_m").fill("4,125")
    house.reload()
    settle(house)
    expect(field(house, "site.layers[1].thickness_m")).to_have_value("4,125")
    expect(house.locator(".verdict")).to_contain_text("обрано")
    field(house, "site.layers[1].w").press("F1")
    expect(house.locator(".bubble")).to_contain_text("Де взяти")
    assert house.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_map_is_drawn_goes_into_the_report_and_is_outdated_by_an_edit(house, tmp_path):
    sweep = house.locator(".study.sweep")
    sweep.get_by_label("First value", exact=True).select_option("building.height_m")
    sweep.get_by_label("Second value", exact=True).select_option(label="none")
    house.route("**/api/*/study*", fewer_points)
    house.route("**/api/report*", fewer_points)
    sweep.get_by_role("button", name="Draw the map").click()
    expect(sweep.locator("figure")).to_contain_text("Strip footings")
    sweep.get_by_role("checkbox").check()
    mapped = save(house, "Markdown", tmp_path).read_text(encoding="utf-8")
    field(house, "building.height_m").fill("11")
    expect(sweep).to_contain_text("out of date")
    plain = save(house, "Markdown", tmp_path).read_text(encoding="utf-8")
    assert mapped.count("\n## ") == plain.count("\n## ") + 1


def fewer_points(route):
    route.continue_(url=route.request.url.replace("%3A15", "%3A2"))
