"""Stands for what the export writes from the schema."""

READ = {}
PARAMS = {}
TABLES = {}
PLAN = None
JSON_LINE = []
