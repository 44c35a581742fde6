"""The accuracy that a method would reach at each place."""
