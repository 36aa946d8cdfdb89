"""Rock units on screen: their patterns, the geological section and the tables."""
