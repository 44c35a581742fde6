"""The precision and reliability of a net before anything is observed."""
