"""Builds translated MkDocs sites under TechDocs and records the status of each page."""
