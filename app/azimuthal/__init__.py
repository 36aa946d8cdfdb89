"""The polar panel and the editor of a layer's anisotropy."""
