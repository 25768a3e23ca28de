"""What redoes the points that doubles cannot be trusted with."""
