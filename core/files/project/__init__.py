"""The HDF5 project file, and the journal of unsaved work."""
