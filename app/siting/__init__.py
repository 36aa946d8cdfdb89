"""The Siting view: where to drill, and the rule and figures behind that."""
