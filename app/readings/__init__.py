"""The data-entry table."""
