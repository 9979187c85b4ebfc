"""Reads a part's one line in an export: its family, and the model and inputs that its words give."""
