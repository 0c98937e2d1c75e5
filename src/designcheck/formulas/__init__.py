"""The formula language: one tree that is dimension-checked, evaluated and typeset."""
