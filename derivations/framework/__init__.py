"""How a derivation is stated, found and checked."""
