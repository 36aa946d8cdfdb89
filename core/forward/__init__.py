"""What an electrode layout reads over a given ground."""
