"""What tools/bench measures on: a corpus, a PDF and a long table."""

import math
import re
from pathlib import Path

LABELLED_ID = re.compile(rb"FCC[ _-]?ID\W{0,8}([A-Z2-9][A-Z0-9-]{4,18})")


def list_files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def vary(content: bytes, number: int) -> bytes:
    """Gives the copy of a text FCC IDs and a report number of its own. PDF and DOCX stay as they are."""
    if content.startswith((b"%PDF", b"PK")) or b"\0" in content:
        return content
    for index, fcc_id in enumerate(sorted(set(LABELLED_ID.findall(content)), key=lambda id: (-len(id), id))):
        content = content.replace(fcc_id, fcc_id[:5] + b"-%c%d" % (ord("A") + index % 26, number))
    return content + b"\nReport No. B%07d\n" % number


def write_corpus(folder: Path, originals: list[Path], count: int) -> None:
    """The originals over and over, a thousand to a folder."""
    for number in range(count):
        original = originals[number % len(originals)]
        path = folder / f"{number // 1000:04}" / f"{number}{original.suffix}"
        if number % 1000 == 0:
            path.parent.mkdir(parents=True)
        path.write_bytes(vary(original.read_bytes(), number))


def make_table(rows: int) -> str:
    lines = ["FCC ID: 2BZZX-LONG1", "", "SAR test exclusion according to KDB 447498 D01 v06.", "",
             "Mode\tFrequency (MHz)\tTune-up power (dBm)\tTune-up power (mW)\tDistance (mm)\tResult\tLimit"]
    for row in range(rows):
        megahertz, dbm = 2402 + row % 79, row * 37 % 900 / 100
        milliwatts = 10 ** (dbm / 10)
        result = milliwatts / 5 * math.sqrt(megahertz / 1000)
        lines.append(f"GFSK\t{megahertz}\t{dbm:.2f}\t{milliwatts:.2f}\t5\t{result:.2f}\t3.0")
    return "\n".join(lines) + "\n"


def make_page(text: str) -> bytes:
    lines = (re.sub(rb"([()\\])", rb"\\\1", line.encode("cp1252", "replace")) for line in text.splitlines())
    stream = b"BT /F1 9 Tf 12 TL 40 800 Td " + b" ".join(b"(%s) '" % line for line in lines) + b" ET"
    return b"<< /Length %d >>\nstream\n%s\nendstream" % (len(stream), stream)


def make_pdf(pages: list[str]) -> bytes:
    """In Courier, with no embedded font: about the least work that pdftotext can be given."""
    kids = b" ".join(b"%d 0 R" % (4 + 2 * index) for index in range(len(pages)))
    objects = [b"<< /Type /Catalog /Pages 2 0 R >>", b"<< /Type /Pages /Kids [%s] /Count %d >>" % (kids, len(pages)),
               b"<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>"]
    for page in pages:
        objects += [b"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents %d 0 R "
                    b"/Resources << /Font << /F1 3 0 R >> >> >>" % (len(objects) + 2), make_page(page)]
    pdf, offsets = b"%PDF-1.4\n", b"0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        offsets += b"%010d 00000 n \n" % len(pdf)
        pdf += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    size = len(objects) + 1
    return pdf + b"xref\n0 %d\n%strailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF\n" % (
        size, offsets, size, len(pdf))
