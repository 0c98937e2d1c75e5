"""Questions beyond one verdict: sizing, sweeps and differences between revisions."""
