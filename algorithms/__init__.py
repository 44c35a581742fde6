"""The Processing algorithms, which share `inputs`, `outputs` and `window`."""
