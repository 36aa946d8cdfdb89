"""The curve panel, where a model is dragged."""
