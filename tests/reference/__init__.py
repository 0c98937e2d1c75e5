"""Solutions that share no formula with the packs."""
