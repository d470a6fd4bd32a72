"""What every reader fills and uses: the `FieldBook`, with its rows, points, stored results, units and remarks."""
