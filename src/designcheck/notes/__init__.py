"""Calculation notes in HTML and PDF."""
