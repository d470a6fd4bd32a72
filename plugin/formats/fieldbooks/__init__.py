"""Readers of instruments' and other programs' files. `registry` lists them; each fills a `FieldBook`."""
