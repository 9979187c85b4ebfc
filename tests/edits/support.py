"""Runs that write only the review sheets, which is all that most tests of edits need, in half the time."""

from tests import workbooks


def run(source, folder, edits=None, formats=("xlsx",)):
    return workbooks.run(source | {"project": source.get("project", {}) | {"sheets": "review"}}, folder, edits, formats)
