"""Values at the stations, and the surfaces that are contoured between them."""
