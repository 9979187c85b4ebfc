# Small made-up files in the layouts of real exports. leaves, depth, leaf_quantity and fpmh are as in ../bom_forms.
# or_says: the file is open to doubt, so another reading will do if a warning or error holds this text.
catia-blocks.xlsx: {leaves: 3, depth: 2, leaf_quantity: 13, why: A block for each assembly hangs under its row; the recapitulation repeats them}
sap-material-is-parent.csv: {leaves: 4, depth: 2, leaf_quantity: 18, why: Material beside Component is the parent}
sub-marker-rows.csv: {leaves: 4, depth: 2, leaf_quantity: 12, why: Rows marked SUB head the rows below}
inserted-item-number.csv: {leaves: 5, depth: 1, leaf_quantity: 14, or_says: "2.1", why: A row squeezed in as 2.1 is no child of a screw}
erpnext-explorer-extended.csv: {leaves: 3, depth: 2, leaf_quantity: 13, why: "BOM Explorer's Qty is already multiplied by the parent's"}
dnp-column.csv: {fpmh: 12, why: A part marked as not fitted does not fail}
odoo-export.csv: {leaves: 3, depth: 2, leaf_quantity: 19, why: The parent stands once; a sub-assembly is a later block}
erpnext-export.csv: {leaves: 3, depth: 2, leaf_quantity: 13, why: "As Odoo; the second BOM makes 2 units, so its lines are halved"}
odoo-structure-report.xlsx: {leaves: 3, depth: 2, leaf_quantity: 13, why: 'Levels are "> " and "> > " under a blank top'}
sections-differ-in-link-column.xlsx: {leaves: 4, depth: 2, leaf_quantity: 8, why: Sections repeat the header and differ only in an unread column}
nameless-cut-list-row.csv: {leaves: 3, depth: 3, leaf_quantity: 8, why: A cut-list row has a number and a quantity but no name}
quantity-all.csv: {leaves: 2, depth: 1, leaf_quantity: 3, why: "A word for a quantity counts once with a warning, as AR does"}
statistics-footer.csv: {leaves: 2, depth: 1, leaf_quantity: 5, why: Lines of key and value under the table are no parts}
unquoted-comma-in-name.csv: {leaves: 3, depth: 1, leaf_quantity: 7, why: "The numbers stand before the stray comma, so they are safe"}
name-and-variant-columns.csv: {error: Crawler, why: A quantity column for each variant; the error must list them}
format-scales-by-thousands.xlsx: {fpmh: 4, why: '250000 shown as 250kh is 250,000 h'}
time-as-h-mm.xlsx: {fpmh: 10, mttr_hours: 1.5, why: A repair time of 1:30}
time-as-elapsed.xls: {fpmh: 10, mttr_hours: 1.5, why: The same in an old workbook}
formatted-part-number.xlsx: {fpmh: 10, part_number: 012-0045, why: A part number is what the cell shows. Stored edits under the old id must follow}
workbook-part-elsewhere.xlsx: {fpmh: 10, why: _rels/.rels says where the workbook part is}
web-page.xls: {leaves: 1, depth: 0, leaf_quantity: 1, or_says: web page, why: Many ERP reports named .xls are an HTML table}
