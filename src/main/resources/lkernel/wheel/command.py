"""The command lkernel. pip puts the kernel's own files where Jupyter looks for them."""

import runpy
from importlib import metadata


def main():
    launcher = next(file for file in metadata.files("lkernel") if file.name == "launch.py")
    runpy.run_path(str(launcher.locate()), run_name="__main__")
