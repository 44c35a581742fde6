"""From users' tables and instruments' files to a survey, and from a survey to other programs."""
