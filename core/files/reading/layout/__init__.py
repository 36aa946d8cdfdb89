"""The third stage: where the tables are on a sheet."""
