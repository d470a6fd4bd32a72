"""Routes sketched on the map, judged before anything is measured."""
