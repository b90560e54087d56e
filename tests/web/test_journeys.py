"""A newcomer, an engineer and a student go through the pages in Ukrainian, on a laptop and on a phone."""

import docx
import pytest

from tests.web.driving import choose, downloaded, expect, field, settle


@pytest.fixture(params=[(1366, 768), (390, 780)], ids=["laptop", "phone"])
def screen(page, request):
    """Nothing may make the page scroll sideways."""
    width, height = request.param
    page.set_viewport_size({"width": width, "height": height})
    page.add_init_script("""localStorage['osnova.lang'] = '"uk"'""")
    yield page
    assert fits(page)


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_a_newcomer_answers_six_questions_and_gets_scenarios(screen):
    screen.goto("/")
    expect(screen.locator(".first .field")).to_have_count(6)
    field(screen, "site.city").fill("Полтава")
    field(screen, "building.structure").select_option("brick")
    expect(screen.locator(".staleness .notice.info")).to_contain_text("Скільки поверхів?")
    expect(screen.locator(".fault p, [aria-invalid], .notice.error, .notice.warning")).to_have_count(0)
    field(screen, "building.use").select_option("dwelling")
    for name, text in {"storeys": "2", "length_m": "12,5", "width_m": "9"}.items():
        field(screen, f"building.{name}").fill(text)
    settle(screen)
    expect(screen.locator(".verdict h2")).to_contain_text("Попередній орієнтир")
    expect(screen.locator(".scenarios")).to_contain_text("лес", ignore_case=True)
    expect(screen.locator(".verdict .badge")).to_have_count(0)
    screen.reload()
    expect(field(screen, "building.length_m")).to_have_value("12,5")
    settle(screen)
    if field(screen, "tab/variants").is_visible():
        field(screen, "tab/variants").click()
    press(screen, "Перенести в проєкт, щоб редагувати")
    expect(field(screen, "supports[0].n_kn")).not_to_have_value("")


def test_an_engineer_reads_the_answer_asks_why_compares_and_adopts(screen, tmp_path):
    screen.goto("/")
    press(screen, "Переглянути готовий приклад")
    settle(screen)
    expect(screen.locator("h1 .badge")).to_have_text("Приклад")
    for part in (".sizes li", ".choice-made figure svg", ".hazards summary", ".terms > *"):
        expect(screen.locator(part).first).to_be_in_viewport(ratio=0.99)

    row = field(screen, "variant/driven_pile")
    row.click()
    expect(screen.locator(".detail > .row")).to_be_in_viewport()
    check = screen.locator(".check", has_text="Навантаження на палю").first
    check.locator("summary").click()
    expect(check.locator(".formula").first).to_contain_text("=")
    assert fits(screen)

    press(screen, "Прийняти й обґрунтувати…")
    screen.get_by_role("dialog").get_by_role("textbox").fill("Підрядник має копер.")
    report = downloaded(screen, tmp_path, screen.get_by_role("dialog").get_by_role("button", name="Word").click)
    assert "Підрядник має копер." in "".join(paragraph.text for paragraph in docx.Document(report).paragraphs)
    expect(screen.locator(".verdict")).to_contain_text("Ви прийняли варіант «Забивні палі»")

    press(screen, "Порівняти")
    expect(screen.locator(".compare thead th").nth(1)).to_contain_text("Забивні палі")
    assert fits(screen)

    field(screen, "tab/drawings").click()
    expect(screen.locator(".plan rect")).to_have_count(21)
    expect(screen.locator(".drawings .scroll svg").first).to_be_visible()
    assert b"ENTITIES" in downloaded(screen, tmp_path, lambda: press(screen, "DXF")).read_bytes()
    assert fits(screen)

    press(screen, "Чому?")
    step = screen.locator(".step.calculation")
    step.locator("summary").click()
    expect(step.get_by_role("link", name="Просідання додають до осідання")).to_be_visible()
    expect(step.locator(".formula").first).to_contain_text("Σ")
    expect(screen.locator(".arrows .head")).to_have_count(screen.locator(".step").count() - 1)
    screen.locator(".step.way").get_by_role("button", name="Забивні палі", exact=True).click()
    expect(screen.locator(".step.verdict")).to_contain_text("Забивні палі: перевірки виконуються")

    choose(screen, "Проєкт", "Новий проєкт")
    expect(screen.locator(".welcome")).to_be_visible()


def test_a_student_errs_is_shown_the_step_and_replays_from_it(screen):
    screen.goto("/#exercises/7/collapsible")
    expect(screen.locator(".blocks figure svg")).to_be_visible()
    expect(screen.get_by_role("table", name="Характеристики ґрунтів")).to_contain_text("Межа текучості")
    screen.get_by_role("checkbox", name="Сейсмічний район").check()
    screen.locator("[name=number]").fill("999,5")
    screen.reload()
    expect(screen.locator("[name=number]")).to_have_value("999,5")
    assert fits(screen)
    press(screen, "Перевірити відповіді")
    expect(screen.locator(".parting")).to_contain_text("на кроці 2")
    expect(screen.locator(".parting .step")).to_contain_text("просідає при замочуванні")
    expect(screen.locator(".mark.wrong", has_text="Сейсмічний район")).to_contain_text("≥ 6")
    assert fits(screen)

    press(screen, "Змінити відповіді")
    screen.get_by_role("checkbox", name="Сейсмічний район").uncheck()
    screen.get_by_role("checkbox", name="Просідаючі ґрунти", exact=True).check()
    press(screen, "Перевірити відповіді")
    expect(screen.locator(".mark.right").first).to_contain_text("Просідаючі ґрунти: є")
    expect(screen.locator(".parting")).to_contain_text("на кроці 3")

    screen.locator(".mark.wrong").first.get_by_role("button", name="Розібрати з кроку 3").click()
    expect(screen.locator(".page-steps .teach-head")).to_contain_text("Вправа 7")
    expect(screen.locator(".step:not(.ahead)")).to_have_count(3)
    screen.keyboard.press("ArrowRight")
    expect(screen.locator(".step[aria-current]")).to_contain_text("Що потрібно розрахувати")
    expect(screen.locator(".step[aria-current]")).to_be_in_viewport()
    press(screen, "Показати все")
    expect(screen.locator(".step.choice")).to_be_visible()

    screen.locator(".step.sign summary").click()
    screen.locator(".step.sign").get_by_role("link").click()
    expect(screen.locator(".rule-card[open] summary")).to_contain_text("відносної просадочності від 0,01")
    expect(screen.locator(".book .blocks p").first).to_contain_text("Сухий лес")
    stages = ["Розпізнати", "Класифікувати", "Розрахувати", "Обрати", "Захистити"]
    expect(screen.locator(".book section h2")).to_have_text(stages)
