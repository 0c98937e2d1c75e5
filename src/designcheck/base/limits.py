"""Bounds on input, far above real use. docs/input.md lists them."""

FILE_BYTES = 64 * 2**20
WORKBOOK_BYTES = 64 * 2**20  # after unzipping
PACK_BYTES = 2**20
REQUEST_BYTES = 16 * 2**20  # to the workbench
TABLE_ROWS = 200_000
TABLE_COLUMNS = 500
NESTING = 40
ALIAS_NODES = 100_000  # values that aliases may add to any file...
ALIAS_RATIO = 100  # ...and per value written out...
ALIAS_NODES_AT_MOST = 10_000_000  # ...up to this
INCLUDED_FILES = 100
INCLUDE_DEPTH = 10
QUANTITY_CHARACTERS = 120
LIST_ITEMS = 100
LOAD_CASES = 200
TOLERANCES = 12  # up to which every corner is tried: a load case then has 4096
CHAIN = 100  # values, each computed from the last
FORMULA_CHARACTERS = 2000
FORMULA_DEPTH = 60
EXPANDED_FORMULA_NODES = 100_000  # with its functions and loops written out
NESTED_SEARCHES = 2
LOGO_BYTES = 5 * 2**20
SWEEP_POINTS = 10**9
SAMPLES = 10**9
