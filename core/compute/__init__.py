"""`compute_figures`, which calls on the other stages to fill in `Figures`."""
