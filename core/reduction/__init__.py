"""What precedes the adjustment: sets are merged, and sights reduced from the ground to the grid."""
