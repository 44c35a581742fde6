"""Leica GSI, of total stations and levels."""
