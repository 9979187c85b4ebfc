"""What the readers accept. Past these a file is refused before it can exhaust the machine."""

MAX_FILE_BYTES = 100_000_000
MAX_EDITS_BYTES = 400_000_000
"""An edited FMECA workbook, which is many times the size of its BOM."""
MAX_UNPACKED_BYTES = 500_000_000
MAX_ITEMS = 300_000
"""Aliases and repeated sub-assemblies count each time that they are used."""
MAX_DEPTH = 100
"""Levels below the top item."""
MAX_VALUES = 20_000_000
"""Values of a YAML file with its aliases expanded, or cells of a table."""
