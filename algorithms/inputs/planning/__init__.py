"""What planning reads: sites, obstacles and the terrain."""
