"""Icons, spacing schedules and examples."""
