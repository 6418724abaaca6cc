"""Writes the outputs, and never over an input or someone else's files."""

import json
import os
from itertools import combinations

from .basics import JobError
from .paths import HadoopPaths, PlainPaths, _local, _with_link_targets

# Lists the files that the job wrote to a folder. Readers of Parquet skip a name that starts with "_".
MANIFEST = "_schema_studio"


def _write_parquet(rows, name, mode):
    # Where the file lacks every column, there is none to write, and Parquet must have one.
    if rows.columns:
        rows.write.mode(mode).parquet(name)


class OutputFolder:
    """A folder in which only the files of its manifest are ever deleted."""

    def __init__(self, name, paths):
        self.name, self.hadoop = name, paths.hadoop
        self.system, self.path = paths.open(name)
        self.manifest = self._child(MANIFEST)
        self._earlier_files()

    def _child(self, name):
        return self.hadoop.fs.Path(self.path, name)

    def _names(self):
        statuses = self.system.listStatus(self.path) if self.system.exists(self.path) else []
        return {status.getPath().getName() for status in statuses}

    def _read_manifest(self):
        stream = self.system.open(self.manifest)
        try:
            return bytes(stream.readAllBytes()).decode(errors="replace").splitlines()
        finally:
            stream.close()

    def _write_manifest(self, names):
        stream = self.system.create(self.manifest, True)
        try:
            stream.write("".join(f"{name}\n" for name in sorted(names)).encode())
        finally:
            stream.close()

    def _earlier_files(self):
        names = self._names()
        # Spark leaves _temporary behind when a write is interrupted.
        own = {MANIFEST, "_temporary", *self._read_manifest()} if MANIFEST in names else set()
        others = sorted(names - own, key=lambda name: (name.startswith(("_", ".")), name))
        if others:
            more = f" and {len(others) - 1:,} more" if len(others) > 1 else ""
            raise JobError(
                f"The output {self.name} holds other files, which would be overwritten: {others[0]}{more}."
                f" The job replaces only what it has listed in {MANIFEST}."
                " Choose another folder, or empty this one if its files are not needed."
            )
        return names - {MANIFEST}

    def write(self, rows):
        # Checked again, since files may have arrived during the run.
        for name in self._earlier_files():
            if not self.system.delete(self._child(name), name == "_temporary"):
                raise JobError(f"Cannot write {self.name}: {name} cannot be deleted.")
        self._write_manifest([])
        _write_parquet(rows, self.name, "append")
        self._write_manifest(name for name in self._names() if name.startswith(("part-", "_")))


class NewFolder:
    """Without Hadoop a folder cannot be looked into, so one that exists is never written to."""

    def __init__(self, name):
        self.name = name

    def write(self, rows):
        _write_parquet(rows, self.name, "errorifexists")


def _check_overlaps(inputs, outputs):
    """Both are lists of a name and a location."""
    for name, location in outputs:
        for source, place in inputs:
            if location.contains(place):
                relation = "is" if place.contains(location) else "holds"
                raise JobError(f"The output {name} {relation} the input {source}, which would be overwritten.")
            if place.contains(location):
                raise JobError(f"The output {name} is inside the input {source}, and would be read as data.")
    for (name, location), (other, place) in combinations(outputs, 2):
        if location.contains(place) or place.contains(location):
            raise JobError(f"The outputs {name} and {other} overlap. Give each a place of its own.")


def _check_report(name):
    if "://" in name or name.startswith("file:"):
        raise JobError(f"Cannot write {name}: --report takes a path on the driver, not a URI.")
    is_new = not os.path.exists(name)
    # To open and close a pipe would end it for its reader.
    if is_new or os.path.isfile(name) or os.path.isdir(name):
        try:
            with open(name, "a", encoding="utf-8"):
                pass
        except OSError as error:
            raise JobError(f"Cannot write {name}: {error.strerror}.") from error
    if is_new:
        os.remove(os.path.realpath(name))


def _open_outputs(spark, inputs, folders, report):
    """Refuses what cannot be written safely, and gives a writer for each folder's name."""
    has_hadoop = getattr(spark, "_jvm", None) is not None
    paths = HadoopPaths(spark) if has_hadoop else PlainPaths()
    places = [(name, paths.output(name)) for name in folders]
    outputs = places + ([(report, _local(report))] if report else [])
    if outputs:
        sources = [(name, place) for name in inputs for place in _with_link_targets(paths.inputs(name))]
        # A notebook has no __file__.
        job = [(__file__, _local(__file__))] if "__file__" in globals() else []
        _check_overlaps(sources + job, outputs)
    for name, location in outputs if has_hadoop else []:
        for glob in (one for one in inputs if paths.would_match(one, location)):
            raise JobError(f"The output {name} matches the input {glob}, and would be read as data.")
    if report:
        parent = _local(os.path.dirname(report))
        is_made_by_run = not os.path.exists(parent.path) and any(parent.contains(place) for _, place in places)
        if not is_made_by_run:
            _check_report(report)
    return {name: OutputFolder(name, paths) if has_hadoop else NewFolder(name) for name in folders}


def _write_report(report, name):
    text = json.dumps(report, indent=2, ensure_ascii=False)
    if name:
        with open(name, "w", encoding="utf-8") as file:
            print(text, file=file)
    else:
        print(text)
