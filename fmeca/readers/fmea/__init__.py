"""FMEA sheets that others have laid out."""
