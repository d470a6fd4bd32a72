"""How each output layer is drawn, labelled and explained on the map."""
