"""Records that are read by a learned pattern are those that an XML parser finds."""

import random
from xml.etree import ElementTree

import pytest

from neupunkt.core.base.errors import InputError
from neupunkt.core.base.progress import SILENT
from neupunkt.core.io.book.book import Book
from neupunkt.core.io.readers.xml_records import Wanted, read_records

WANTED = Wanted({"Name", "Code", "Circle", "Reading"}, groups={"Circle": ""})
PLAIN = """
  <PointRecord ID="{n}" TimeStamp="t{n}">
    <Name>{name}</Name><Code/>
    <Circle>
      <Reading>{n}.5</Reading>
    </Circle>
    <Other><Reading>no field</Reading></Other>
  </PointRecord>"""
ODD = [
    PLAIN.replace("{name}", name)
    for name in (
        *("A&amp;B", "&#228;", " padded ", "two\nlines", "", "Mühle", "a > b"),
        *("<![CDATA[<x>]]>", "a<!-- b -->c"),
    )
] + [
    "\n<!--" + PLAIN + "-->",
    "\n<![CDATA[" + PLAIN + "]]>",
    "\n<Folder>" + PLAIN * 2 + "</Folder>",
    PLAIN.replace("<Code/>", "<Code>TREE</Code>"),
    PLAIN.replace("<Code/>", ""),
    PLAIN.replace('ID="{n}"', "ID='{n}'"),
    PLAIN.replace('ID="{n}"', 'ID="a&amp;{n}"'),
    PLAIN.replace('ID="{n}"', 'ID="a\t{n}"'),
    PLAIN.replace("\n", ""),
    PLAIN.replace("PointRecord", "NoteRecord"),
]


def job(records):
    body = "".join(record.format(n=n, name=f"P{n}") for n, record in enumerate(records))
    return f"\n\n<JOBFile><FieldBook>{body}\n</FieldBook></JOBFile>\n"


def read(text):
    return read_records(text, Book("job.jxl"), WANTED, SILENT)


def by_element_tree(text):
    for record in ElementTree.fromstring(text.lstrip()).iterfind("*/*"):
        fields = {"ID": record.get("ID")} if "ID" in record.attrib else {}
        for child in [*record, *record.iterfind("Circle/*")]:
            if child.tag in WANTED.fields:
                fields[child.tag] = (child.text or "").strip()
        yield record.tag, fields


@pytest.mark.parametrize("seed", range(6))
def test_odd_records_among_common_ones_are_read_as_xml(seed):
    chance = random.Random(seed)
    common = [PLAIN, chance.choice(ODD)]
    text = job(
        chance.choice(ODD) if chance.random() < 0.1 else chance.choice(common) for _ in range(900)
    )
    assert [(one.kind, one.fields) for one in read(text)] == list(by_element_tree(text))


def test_records_keep_their_lines():
    text = job(([PLAIN] * 70 + ODD[:9]) * 3)
    lines = [n for n, line in enumerate(text.split("\n"), 1) if "<PointRecord" in line]
    assert [one.line for one in read(text)] == lines


@pytest.mark.parametrize(
    "damage", ["<Name>P150</Nam>", "<Name>P&150</Name>", "<Name>P<150</Name>", "<Name>&x;</Name>"]
)
def test_damage_after_many_sound_records_is_refused_with_its_line(damage):
    text = job([PLAIN] * 200).replace("<Name>P150</Name>", damage)
    line = text.count("\n", 0, text.index(damage)) + 1
    with pytest.raises(InputError, match=f"line {line}: the XML is cut off or damaged"):
        read(text)


@pytest.mark.parametrize("end", ["</FieldBook>", "<Name>P199"])
def test_a_file_that_ends_early_is_refused(end):
    text = job([PLAIN] * 200)
    with pytest.raises(InputError, match="cut off"):
        read(text[: text.index(end)])
