"""What the algorithms share for declaring parameters and reading layers."""
