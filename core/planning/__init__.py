"""What a figure will give before anything is observed."""
