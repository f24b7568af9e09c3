"""Reads the map and the tags. They change no result, so a bad line is left out with a warning.

[COORDINATES]  node  x  y
[VERTICES]     link  x  y
[TAGS]         NODE or LINK  id  tag
"""

from weisbach.inp.lines import MAX_VERTICES_IN_FILE, InpLine, is_number
from weisbach.inp.reading import InpReading
from weisbach.schemas.devices import MAX_VERTICES

# The most that a request takes.
_LARGEST_COORDINATE = 1e12
_LONGEST_TAG = 255


def read_drawing(file: InpReading) -> None:
    _read_coordinates(file)
    _read_vertices(file)
    _read_tags(file)


def _read_coordinates(file: InpReading) -> None:
    for line in file.sections["COORDINATES"]:
        if line.id not in file.nodes:
            file.notes.add(line, "ignored_line.coordinates")
        elif point := _point(line, file):
            file.nodes[line.id].put("x", point[0], line)
            file.nodes[line.id].put("y", point[1], line)


def _read_vertices(file: InpReading) -> None:
    lines = file.sections["VERTICES"]
    if len(lines) > MAX_VERTICES_IN_FILE:
        file.notes.add(lines[0], "ignored_line.all_vertices", count=MAX_VERTICES_IN_FILE)
        return
    for line in lines:
        if line.id not in file.links:
            file.notes.add(line, "ignored_line.vertices")
        elif point := _point(line, file):
            vertices = file.links[line.id].entry.setdefault("vertices", [])
            if len(vertices) < MAX_VERTICES:
                vertices.append(point)
            else:
                file.notes.add(line, "ignored_line.many_vertices", count=MAX_VERTICES)


def _point(line: InpLine, file: InpReading) -> list[float] | None:
    point = [float(word) for word in line.words[1:3] if is_number(word)]
    if len(point) == 2 and all(abs(each) <= _LARGEST_COORDINATE for each in point):
        return point
    file.notes.add(line, "ignored_line.point", largest=_LARGEST_COORDINATE)
    return None


def _read_tags(file: InpReading) -> None:
    for line in file.sections["TAGS"]:
        element = None
        if line.has(2) and line.says(0, "NODE"):
            element = file.nodes.get(line.words[1])
        elif line.has(2) and line.says(0, "LINK"):
            element = file.links.get(line.words[1])
        tag = " ".join(line.words[2:])
        if element is None or len(tag) > _LONGEST_TAG:
            file.notes.add(line, "ignored_line.tag", count=_LONGEST_TAG)
        elif tag:
            element.put("tag", tag, line)
