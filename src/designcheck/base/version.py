"""The release, and the version of the file formats it reads and writes."""

__version__ = "0.1.0"
FORMAT_VERSION = 1
