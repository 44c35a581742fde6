"""GNU Gama's XML input."""
