"""The observation equations of a survey, in independent groups, and their iteration."""
