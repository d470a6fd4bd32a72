"""Least squares: one sparse solver for levelling, networks, stations, indirect directions and planning.

Any linear problem (`linear`, `datum`)::

    solution = solve(design, misclosure, sd, Datum.of_shifts(design.shape[1]))  # no Datum if nothing floats
    solution.x, solution.residuals, solution.dof, solution.sigma0, solution.redundancy
    solution.variances(functions)    # a priori, of each row of a sparse matrix of linear functions of x
    solution.undetermined()          # unknowns that neither the observations nor the datum hold

`solution.system` is the part that needs no measurements. Each connected part gets its own datum, so many
independent problems can be solved in one call.

Points and measurements (`observations`, `weights`, `model`, `precision`)::

    observations = observations_of(sightings)    # one for each value; the two faces of a pair become one
    observations = weighted(observations, sightings, precisions, coordinates)
    network = Network.of(observations, coordinates, adjustable)    # both shaped (point, axis): east, north, height
    fit = adjust(network, log)    # fit.coordinates, fit.orientations, fit.residuals, fit.last_step, fit.converged
    fit = predict(network)        # no measurements: the values are ignored, and the precision is the design's
    point_covariances(fit), relative_covariances(fit, start, end)    # each has .ellipses()
    fit.variances(fit.derivatives(others))    # of any directions, angles or distances, measured or not

`control_observations` makes observations of weighted control, `approximate.start.find_start` finds
coordinates to start from, and `statistics.assess` tests a solution. An observation kind is one function and one
row in `kinds`. `adjustment.adjust_network` and `levelling.adjust_levelling` run the whole of it on a Survey.

Nothing is imported here, since `options` loads with the provider and must not need numpy.
"""
