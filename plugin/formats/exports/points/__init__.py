"""Points written for CAD programs and instruments."""
