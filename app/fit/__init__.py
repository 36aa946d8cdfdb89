"""How well the model fits, how it is fitted, and what else would fit."""
