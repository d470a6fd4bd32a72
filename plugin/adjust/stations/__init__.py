"""Station adjustment: repeated sets and combined angles into one set of means at each station."""
