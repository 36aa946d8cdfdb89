"""From readings to a model of the ground, and how well it is known."""
