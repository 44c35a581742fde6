"""Whether points have kept their shape: two epochs compared, and a frame fitted to control."""
