"""The least-squares engine: equations, iteration and propagation."""
