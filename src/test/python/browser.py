"""Uses the tour in Jupyter Notebook in Chromium, as a lecturer would. Prints each thing that it saw work."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

TOUR = Path(__file__).resolve().parents[3] / "notebooks" / "tour.ipynb"
PATIENCE = 120
AS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0


@contextmanager
def server(directory):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex()
    options = ["--no-browser", "--ip=127.0.0.1", f"--port={port}", f"--NotebookApp.token={token}"] + ["--allow-root"] * AS_ROOT
    process = subprocess.Popen([sys.executable, "-m", "notebook", *options], cwd=directory)
    try:
        for _ in range(PATIENCE * 10):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        yield f"http://127.0.0.1:{port}/notebooks/{TOUR.name}?token={token}"
    finally:
        process.terminate()
        process.wait()


def chromium(profile):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"
    for flag in flags.split() + ["--window-size=1200,900", f"--user-data-dir={profile}"] + ["--no-sandbox"] * AS_ROOT:
        options.add_argument(flag)
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def use_the_tour(browser):
    def wait(condition):
        return WebDriverWait(browser, PATIENCE).until(lambda _: condition())

    def find(selector):
        return browser.find_elements(By.CSS_SELECTOR, selector)

    def output_of_new_cell(code, text):
        browser.execute_script("Jupyter.notebook.insert_cell_at_bottom('code').set_text(arguments[0])", code)
        browser.execute_script("Jupyter.notebook.select(Jupyter.notebook.ncells() - 1); Jupyter.notebook.edit_mode()")
        ActionChains(browser).key_down(Keys.CONTROL).send_keys(Keys.ENTER).key_up(Keys.CONTROL).perform()
        output = find(".code_cell .output")[-1]
        wait(lambda: text in output.text)
        return output

    wait(lambda: browser.execute_script("return window.Jupyter?.notebook?.kernel?.info_reply?.status"))
    browser.execute_script("Jupyter.notebook.clear_all_output()")
    browser.find_element(By.LINK_TEXT, "Cell").click()
    browser.find_element(By.ID, "run_all_cells").click()
    wait(lambda: all(prompt.text.strip("In []:").isdigit() for prompt in find(".code_cell .input_prompt")))
    assert not find(".output_error"), "a cell of the tour failed"
    print("ran all")

    redex = wait(lambda: find(".output mark"))[0]
    assert redex.is_displayed() and redex.text == "(square (+ 2 3))", redex.text
    print("saw a marked redex")

    assert all(image.get_property("naturalWidth") > 0 for image in wait(lambda: find(".output img")))
    print("saw the pictures")

    trace = output_of_new_cell("%trace (- (- (- (- (* 6 7)))))", "42")
    assert "<prim-op *>" in trace.text
    inner = trace.find_elements(By.CSS_SELECTOR, "details[open] > summary")[1]
    inner.click()
    wait(lambda: "<prim-op *>" not in trace.text)
    inner.click()
    wait(lambda: "<prim-op *>" in trace.text)
    print("unfolded a trace")

    loop = output_of_new_cell("(define (spin) (spin)) (spin)", "calls so far")
    find("button[data-jupyter-action='jupyter-notebook:interrupt-kernel']")[0].click()
    wait(lambda: "Interrupted" in loop.text and "calls so far" not in loop.text)
    output_of_new_cell("(square 12)", "144")
    print("interrupted a loop")


def main():
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as directory:
        shutil.copy(TOUR, directory)
        with server(directory) as url, chromium(Path(directory, "profile")) as browser:
            browser.get(url)
            use_the_tour(browser)


if __name__ == "__main__":
    main()
