"""Where results go: destinations, and writing to them."""
