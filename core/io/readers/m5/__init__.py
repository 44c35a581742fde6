"""Trimble and Zeiss M5."""
