"""Evaluation of components on arrays, and their verdicts."""
