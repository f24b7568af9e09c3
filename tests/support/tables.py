"""Table files for tests, written and read by libraries other than ours."""

import csv
import io

import openpyxl

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
POINTS, PIPES = "/v1/friction-factor/batch", "/v1/pipe/batch"


def saved(workbook):
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def workbook_of(rows):
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    return workbook


def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def csv_rows(text, separator=","):
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))


def post(client, data, path=POINTS, accept="*/*", **options):
    return client.post(path, data=data, headers={"Accept": accept}, query_string=options)


def as_json(client, data, path=POINTS, **options):
    response = post(client, data, path, "application/json", **options)
    assert response.status_code == 200, response.text
    return response.json
