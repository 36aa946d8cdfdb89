"""What a text means: a number, a header or a caption."""
