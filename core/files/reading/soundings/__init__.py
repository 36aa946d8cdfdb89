"""The last stage: from rows to named soundings."""
