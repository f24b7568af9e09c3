"""Friction factors: regimes, correlations, their scores, and the choice among them."""
