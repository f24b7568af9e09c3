"""Head loss, sizing, pipelines and laterals, in SI floats."""
