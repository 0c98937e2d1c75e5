"""Files as trees of located text. Nothing here interprets a value."""
