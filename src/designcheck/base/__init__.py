"""What every layer needs: diagnostics, stated limits and file access."""
