"""Reading and writing: data files, exported tables and projects."""
