"""Where to drill, how deep, and why."""
