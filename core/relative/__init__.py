"""The precision of one point relative to another, and the misclosures of traverses."""
