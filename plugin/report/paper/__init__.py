"""A report on A4 pages. It starts from the HTML, so whatever `Page` can say is printed, also from a saved report."""
