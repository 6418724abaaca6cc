"""Where a path leads, on any of Spark's file systems."""

import os
import re
from dataclasses import dataclass
from pathlib import PurePosixPath

from .basics import JobError


@dataclass(frozen=True)
class Location:
    """An absolute path without links. `host` is None on the driver's own disk."""

    host: str | None
    path: PurePosixPath

    def contains(self, other):
        """Whether `other` is this location, or lies below it."""
        if self.host != other.host:
            return False
        ancestors = [other.path, *other.path.parents]
        if self.host is None and os.path.exists(self.path):
            # Names do not tell a hard link, a second mount or a disk that ignores case.
            return any(os.path.exists(one) and os.path.samefile(one, self.path) for one in ancestors)
        return self.path in ancestors


def _local(path):
    return Location(None, PurePosixPath(os.path.realpath(path).replace(os.sep, "/")))


def _location(scheme, authority, path):
    if scheme in (None, "file"):
        return _local(re.sub(r"^/(?=\w:)", "", path) if os.name == "nt" else path)
    # One store may have several schemes, and its port may be left out.
    return Location(re.sub(r":\d+$", "", (authority or "").lower()), PurePosixPath(path))


def _with_link_targets(locations):
    """Adds what the symbolic links inside local folders lead to, since Spark follows them."""
    found, pending = set(), list(locations)
    while pending:
        location = pending.pop()
        if location not in found and location.host is None:
            for folder, folders, files in os.walk(location.path):
                paths = (os.path.join(folder, name) for name in folders + files)
                pending += [_local(path) for path in paths if os.path.islink(path)]
        found.add(location)
    return found


class HadoopPaths:
    """Resolves paths as Spark's readers and writers do."""

    def __init__(self, spark):
        self.hadoop = spark._jvm.org.apache.hadoop
        self.configuration = spark._jsparkSession.sessionState().newHadoopConf()

    def open(self, name):
        """Gives the file system and the qualified path."""
        path = self.hadoop.fs.Path(name)
        system = path.getFileSystem(self.configuration)
        return system, system.makeQualified(path)

    def _resolve(self, system, path):
        """Gives the location, and whether there is a file where the path needs a folder."""
        missing = []
        while not path.isRoot() and not system.exists(path):
            missing.insert(0, path.getName())
            path = path.getParent()
        uri = system.resolvePath(path).toUri()
        whole = str(PurePosixPath(uri.getPath() or "/", *missing))
        return _location(uri.getScheme(), uri.getAuthority(), whole), system.getFileStatus(path).isFile()

    def output(self, name):
        location, is_file = self._resolve(*self.open(name))
        if is_file:
            raise JobError(f"Cannot write {name}: it, or a part of its path, is a file and not a folder.")
        return location

    def inputs(self, name):
        system, path = self.open(name)
        matches = [status.getPath() for status in system.globStatus(path) or []]
        return [self._resolve(system, match)[0] for match in matches or [path]]

    def would_match(self, glob, location):
        """Whether the glob will match the location, or a folder above it, once that exists."""
        pattern, _ = self._resolve(*self.open(glob))
        start = PurePosixPath(*location.path.parts[: len(pattern.path.parts)])
        return pattern.host == location.host and self.hadoop.fs.GlobPattern(str(pattern.path)).matches(str(start))


class PlainPaths:
    """Resolves paths by their text, under Spark Connect, which has no access to Hadoop."""

    def output(self, name):
        scheme, authority, path = re.fullmatch(r"(?s)(?:([a-zA-Z][\w+.-]+):(?://([^/]*))?)?(.*)", name).groups()
        return _location(scheme, authority, os.path.normpath(path or "/").replace(os.sep, "/"))

    def inputs(self, name):
        return [self.output(name)]
