"""Tables for spreadsheets, and files for other programs."""
