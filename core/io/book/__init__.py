"""What all readers share: the field book, its set-ups and its control."""
