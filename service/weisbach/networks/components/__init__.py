"""One class for each kind of link and outlet. It owns that kind's equation and warnings."""
