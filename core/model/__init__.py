"""What goes into an adjustment, and what comes out."""
