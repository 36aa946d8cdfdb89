"""The one fitting engine: a problem, a noise model, and the methods that work on any problem."""
