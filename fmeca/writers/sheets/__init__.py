"""Tables and pages in an Excel file. Every workbook that fmeca writes is declared with these."""

from fmeca.writers.sheets.book import Book
from fmeca.writers.sheets.cells import Cell, Formula, Style, Styled
from fmeca.writers.sheets.page import Page
from fmeca.writers.sheets.table import Column, Grouped, Table

__all__ = ["Book", "Cell", "Column", "Formula", "Grouped", "Page", "Style", "Styled", "Table"]
