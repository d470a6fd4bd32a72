"""One reader for each format, whose `read` fills a `FieldBook`. A format of several modules starts at `reader`."""
