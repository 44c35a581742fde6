"""From a survey to the networks that are adjusted."""
