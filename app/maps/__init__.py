"""The stations and their results in plan."""
