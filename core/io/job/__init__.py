"""A job of several files: its tables and their edits, and how the files make one survey."""
