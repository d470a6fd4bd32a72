"""The least-squares engine. Networks, levelling, stations, indirect directions and planning are its users.

Any linear problem (`normal_equations`, `covariance`, `datum`)::

    solution = solve(design, misclosure, sd, Datum.of_shifts(design.shape[1]))  # no Datum if there is no defect
    solution.x, solution.residuals, solution.dof, solution.sigma0, solution.redundancy
    solution.variances(functions)    # a priori, of each row of a sparse matrix of linear functions of x

Each connected part gets its own datum, so many independent problems can be solved in one call.

Points and measurements (`equations`, `observations`, `stochastic_model`, `unknowns`, `design`, `gauss_newton`)::

    observations = with_standard_deviations(observations, sightings, stochastic_model, coordinates)
    observations = observations.with_covariance(matrix)    # or groups, each with its covariance block
    model = GaussMarkovModel.of(observations, coordinates, adjustable)    # both shaped (point, axis)
    model = replace(model, parameters=(AdditionalParameter(name, coefficients),))    # a constant, a scale
    fit = adjust(model, log)    # fit.coordinates, fit.orientations, fit.parameter_values, fit.residuals
    fit = predict(model)        # no measurements: only the precision that the design gives
    point_covariances(fit), relative_covariances(fit, start, end)    # `precision`; each has .ellipses()
    run_tests(fit.last_step, testing)    # `statistics`: the global test and Baarda's w-test

Nothing is imported here, since `options` loads with the provider and must not need numpy.
"""
