"""The main window, which assembles the panels and the commands."""
