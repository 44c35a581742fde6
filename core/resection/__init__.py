"""Resections from three targets: Johns's dangerous circle and Smetana's comparison."""
