"""The Consult page in a real browser."""


def test_the_language_is_switched_and_remembered(page):
    page.goto("/")
    page.get_by_role("button", name="Українська").click()
    page.reload()
    page.get_by_text("обрано").first.wait_for()
    assert page.title() == "Консультація · Osnova"
