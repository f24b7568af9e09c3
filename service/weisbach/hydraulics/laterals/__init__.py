"""Drip and sprinkler laterals, solved emitter by emitter."""
