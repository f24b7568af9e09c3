"""A network as tables: one table of reaches, or a workbook with a sheet for each kind of part."""
