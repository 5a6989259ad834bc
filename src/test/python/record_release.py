"""Records what a release's jar does, for ReleaseTest and SavedWorkTest.

For each line of commands.txt: the exit code, the JSON and the names of the files written. Then the API's signatures, what
Program.java prints, and a piece of work on the page with its downloaded study and what its steps showed.

Usage, from the project's folder: record_release.py JAR FOLDER
"""

import html
import json
import re
import shlex
import subprocess
import sys
import tempfile
import urllib.parse
import urllib.request
import zipfile
from pathlib import Path

API = r"org/pifit/([A-Z]\w*(\$[A-Z]\w*)?|stats/Statistics|base/(Input|Convergence)Exception)\.class"


def output(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def record(jar, line, folder):
    with tempfile.TemporaryDirectory() as out:
        words = [word.replace("{}", out).replace("@", str(folder)) for word in shlex.split(line)]
        done = subprocess.run(["java", "-jar", jar, *words, "--json"], capture_output=True, text=True, check=False)
        return {
            "code": done.returncode,
            "json": json.loads(done.stdout.replace(out, "{}")) if done.stdout else None,
            "files": sorted(file.relative_to(out).as_posix() for file in Path(out).rglob("*") if file.is_file()),
        }


def visit(address, form=None):
    """Gives a page's address and text, once its jobs are done."""
    browser = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with browser.open(address, form and urllib.parse.urlencode(form, doseq=True).encode()) as answer:
        page = answer.read()
    return visit(answer.url) if b'id="cancel"' in page else (answer.url, page)


def record_page(jar, folder):
    saved = folder / "saved"
    forms = [line.split(" | ") for line in (folder / "forms.txt").read_text().splitlines()[1:]]
    opened = forms.pop(0)[1] if forms[0][0] == "open" else "data/capillary-r454b.csv"
    command = ["java", "-jar", jar, "ui", folder / opened, "--no-browser", "--work", saved / "work"]
    shown = []
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            here = server.stdout.readline().strip()
            for step, form in forms:
                fields = urllib.parse.parse_qs(form, keep_blank_values=True)
                here, page = visit(urllib.parse.urljoin(here, step), fields)
                for finding in re.findall(r'<p class="finding">(.*?)</p>', page.decode()):
                    shown.append(f"{here.split('/', 4)[4]} | {html.unescape(finding)}\n")
            (saved / "pifit-study.zip").write_bytes(visit(urllib.parse.urljoin(here, "file?job=study"))[1])
        finally:
            server.terminate()
    (folder / "shown.txt").write_text("".join(shown))


def main(jar, folder):
    for entry in (folder / "commands.txt").read_text().splitlines():
        if not entry.startswith("#"):
            name, command = entry.split(" | ")
            (folder / f"{name}.json").write_text(json.dumps(record(jar, command, folder), separators=(",", ":")) + "\n")
    with zipfile.ZipFile(jar) as classes:
        names = sorted(name.removesuffix(".class") for name in classes.namelist() if re.fullmatch(API, name))
    (folder / "api.txt").write_text(output("javap", "-public", "-cp", jar, *names))
    with tempfile.TemporaryDirectory() as out:
        (folder / "program.txt").write_text(output("java", "-cp", jar, folder / "Program.java", out))
    if (folder / "forms.txt").exists():
        record_page(jar, folder)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
