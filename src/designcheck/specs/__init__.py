"""Specs and policy files, read into components that are ready to evaluate."""
