"""The preview in which data files are checked and corrected before they are added."""
