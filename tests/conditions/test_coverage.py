"""The table of what is encoded is whole, and names what exists."""

from explain.language import Speaker
from explain.rulebook.coverage import coverage, coverage_blocks, entry_sources
from kb.norm_tables import table

HEART = ("8.5.5.", "9.1.", "9.2.", "9.3.", "9.4.", "10.1.")
OF_THE_HEART = {f"8.5.6.{n}" for n in range(2, 17)} | {f"Д.{n}" for n in range(14, 28)}


def test_every_clause_is_listed_once_and_in_order():
    sections = [(row["section"].removeprefix("§"), int(row["clauses"])) for row in table("norm_sections")]
    expected = [f"{section}.{number}" for section, count in sections for number in range(1, count + 1)]
    assert [clause for row in coverage() for clause in row.clauses] == expected


def test_what_is_encoded_names_its_entries_and_the_rest_says_why():
    known = {key for key, _ in entry_sources()}
    assert [row.label for row in coverage() if not set(row.by) <= known] == []
    assert [row.label for row in coverage() if bool(row.by) == (row.status == "outside")] == []
    assert [row.label for row in coverage() if bool(row.why) == (row.status == "encoded")] == []
    assert all(coverage_blocks(Speaker(lang)) for lang in ("en", "uk"))


def test_loess_swelling_peat_eluvium_and_undermining_are_whole():
    partial = [clause for row in coverage() if row.status == "in_part" for clause in row.clauses]
    assert [clause for clause in partial if clause.startswith(HEART) or clause in OF_THE_HEART] == []
