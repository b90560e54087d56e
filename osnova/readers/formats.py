"""Formats that are not read, told by their first bytes so that a refusal can name them."""

from osnova.errors import refusal

_STARTS = {
    b"%PDF": ("PDF", "document"), b"{\\rtf": ("RTF", "document"), b"AT&TFORM": ("DjVu", "picture"),
    b"\x89PNG": ("PNG", "picture"), b"\xff\xd8\xff": ("JPEG", "picture"), b"II*\0": ("TIFF", "picture"),
    b"MM\0*": ("TIFF", "picture"), b"#GEFID": ("GEF", "data"), b"AC10": ("DWG", "data"), b"<?xml": ("XML", "data"),
    b"<html": ("HTML", "document"), b"<!DOCTYPE": ("HTML", "document"), b"Rar!": ("RAR", "archive"),
    b"7z\xbc\xaf": ("7z", "archive"), b"\x1f\x8b": ("gzip", "archive"), b"SQLite format": ("SQLite", "data"),
}  # fmt: skip
ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def refuse_foreign(content: bytes, file: str) -> None:
    start = content[:100].removeprefix(b"\xef\xbb\xbf").lstrip()
    found = next((kind for mark, kind in _STARTS.items() if start.startswith(mark)), None)
    if content.startswith(COMPOUND) and _named("WordDocument", content) and not _named("Workbook", content):
        found = "Word 97 (DOC)", "document"
    elif content.startswith(ZIP) and b"opendocument.text" in content[:200]:
        found = "ODT", "document"
    if found:
        raise refusal(f"survey.foreign_{found[1]}", file, name=found[0])


def _named(stream: str, content: bytes) -> bool:
    return stream.encode("utf-16-le") in content
