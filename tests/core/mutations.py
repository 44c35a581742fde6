"""Seeded damage to a field book."""

import random

import numpy as np

from neupunkt.core.base.errors import InputError
from neupunkt.core.io.book.values import Readings, position_table
from neupunkt.core.io.readers.field_book import describe

PIECES = [b"", b"\n", b"\xff", b"\0", b"e99", b"nan", *(c.encode() for c in " -90,=*!?/.{|")]


def mutations(text, count=500):
    """Yield the text's bytes with one to three pieces replaced, inserted or cut."""
    chance = random.Random(6)
    for _ in range(count):
        data = bytearray(text.encode())
        for _ in range(chance.randint(1, 3)):
            at, piece = chance.randrange(len(data)), chance.choice(PIECES)
            data[at : at + chance.choice([len(piece), len(piece), 0, 16])] = piece
        yield bytes(data)


def outcomes_of_damage(read, text):
    """Check that each mutation gives a sound book, or a refusal that names the file."""
    outcomes = set()
    for data in mutations(text):
        try:
            book = read(data)
        except InputError as error:
            outcomes.add("refused")
            assert "book.dat" in str(error)
        else:
            outcomes.add("read")
            assert all(book.sights.stations + book.sights.targets)
            assert not np.isinf([book.column(name) for name in Readings._fields]).any()
            assert np.isfinite(position_table(book.control.values())[:, 1:3]).all()
            assert "book.dat" in describe(book)[0][0]
    return outcomes
