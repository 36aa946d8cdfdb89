"""What the report says, in a module for each subject."""
