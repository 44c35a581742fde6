"""The Processing algorithms: one a file, with what they share in `common`."""
