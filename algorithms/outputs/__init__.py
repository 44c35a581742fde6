"""What the algorithms share for writing and styling layers and files."""
