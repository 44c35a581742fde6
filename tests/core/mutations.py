"""Seeded damage to a field book."""

import random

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
