"""Finds Java, and runs the jar beside this file with the given arguments."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
LEAST_JAVA = 17


def refuse(reason):
    sys.exit(f"lkernel needs Java {LEAST_JAVA} or later, but {reason}. Install one, and put it on the PATH or in JAVA_HOME.")


def find_java():
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        refuse(f"there is none in JAVA_HOME, {home}" if home else "there is none on the PATH")
    said = subprocess.run([java, "-Xmx32m", "-XX:CompressedClassSpaceSize=16m", "-version"], capture_output=True, text=True, errors="replace").stderr
    version = re.search(r' version "(?:1\.)?(\d+)', said)
    if version is None:
        refuse(f"{java} does not start: {said.strip()}")
    if int(version[1]) < LEAST_JAVA:
        refuse(f"{java} is version {version[1]}")
    return java


def options():
    """Those of kernel.json. The archive of classes is left out, since only the Java that made one can use it."""
    words = json.loads((HERE / "java.json").read_text(encoding="utf-8"))
    megabytes = os.environ.get("LKERNEL_MEGABYTES", "512")
    if not megabytes.isdecimal() or int(megabytes) < 64:
        sys.exit("LKERNEL_MEGABYTES must be a whole number, at least 64.")
    return [word.replace("@HEAP@", f"{megabytes}m") for word in words[1:words.index("-jar")] if "@ARCHIVE@" not in word]


if __name__ == "__main__":
    command = [find_java(), *options(), "-jar", str(HERE / "lkernel.jar"), *sys.argv[1:]]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)
