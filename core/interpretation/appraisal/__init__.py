"""What a fitted model is worth: its verdict, its equivalents and how deep it sees."""
