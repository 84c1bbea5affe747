"""The page at /, in Chromium."""

import os
import shutil

import pytest

webdriver = pytest.importorskip("selenium.webdriver", reason="needs selenium")
from selenium.webdriver import ActionChains, Keys  # noqa: E402
from selenium.webdriver.support.ui import Select, WebDriverWait  # noqa: E402

TEXT = "Ana Horvat živi u Zagrebu."
FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage"),
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)
DROP = """
const dataTransfer = new DataTransfer();
dataTransfer.items.add(new File([new Uint8Array(arguments[0])], arguments[1]));
document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
"""


@pytest.fixture(scope="module")
def browser():
    program, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (program and driver):
        pytest.skip("needs chromium and chromedriver on PATH")
    options = webdriver.ChromeOptions()
    options.binary_location = program
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for flag in FLAGS + ("--no-sandbox",) * as_root:
        options.add_argument(flag)
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
        yield browser


class Page:
    def __init__(self, browser):
        self.browser = browser

    def __getitem__(self, selector):
        return self.browser.find_element("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
        return self.browser.execute_script(script, selector)

    def until(self, condition):
        return WebDriverWait(self.browser, 60, 0.05).until(lambda _: condition())

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def size(self, width, height, *, mobile):
        screen = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": mobile}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)

    def run(self, pipeline, text):
        Select(self["#pipeline"]).select_by_visible_text(pipeline)
        self.browser.execute_script("arguments[0].value = arguments[1]", self["#text"], text)
        self["#run"].click()
        self.until(lambda: self["#result"].get_attribute("aria-busy") == "false")


@pytest.fixture
def page(browser, client):
    page = Page(browser)
    page.size(1200, 800, mobile=False)
    browser.get(client.url)
    page.until(lambda: page.texts("#pipeline option"))
    yield page
    loaded = browser.execute_script(
        "return performance.getEntriesByType('resource').map(e => e.name)"
    )
    assert [name for name in loaded if not name.startswith(client.url)] == []
    assert [entry for entry in browser.get_log("browser") if entry["source"] != "network"] == []


def test_from_text_to_a_download_by_keyboard_alone(page, client, tmp_path):
    saving = {"behavior": "allow", "downloadPath": str(tmp_path)}
    page.browser.execute_cdp_cmd("Browser.setDownloadBehavior", saving)
    page.press(Keys.TAB, Keys.TAB, "names", Keys.TAB, Keys.TAB, TEXT)
    ActionChains(page.browser).key_down(Keys.CONTROL).send_keys(Keys.ENTER).key_up(
        Keys.CONTROL
    ).perform()
    page.until(lambda: page["#status"].text == "1 sentence, by names")
    assert page.texts("td.form") == ["Ana", "Horvat", "živi", "u", "Zagrebu", "."]

    # What is downloaded is what is shown, whatever has been typed since.
    page.press(" Da.", *[Keys.TAB] * 4, Keys.ENTER)
    page.until((tmp_path / "names.conllu").exists)
    expected = client.post("/run", pipeline="names", text=TEXT).data
    assert (tmp_path / "names.conllu").read_bytes() == expected
    page.press(Keys.TAB)
    assert page.browser.switch_to.active_element.accessible_name == "Words of sentence 1.1"


def test_names_and_doubtful_arcs_are_marked_where_a_pipeline_gives_them(page):
    page.run("names", TEXT)
    assert page.texts("section > p mark") == ["Ana Horvat PER", "Zagrebu LOC"]
    assert page.texts("tr:has(.doubt) .form") == ["Ana", "Zagrebu"]
    assert page["path.doubtful"].get_attribute("d").count("M") == 2
    assert page["path.doubtful"].value_of_css_property("stroke-dasharray") != "none"
    page.run("hr", TEXT)
    assert page.texts("path.edges") and not page.texts("mark, .doubt, path.doubtful")


@pytest.mark.parametrize(
    ("pipeline", "text", "linked"),
    [
        ("hr-sl-mt", "Tko danas čita novine u knjižnici?", "Kdo"),
        ("en-zu-align", "The boy reads a book . ||| Umfana ufunda incwadi .", "Umfana"),
    ],
)
def test_a_phone_shows_both_sides_and_their_links(page, pipeline, text, linked):
    page.size(360, 740, mobile=True)
    page.run(pipeline, text)
    assert page.browser.execute_script("return document.documentElement.scrollWidth") == 360
    assert page["path.links"].get_attribute("d").count("M") >= 3
    word = page["svg:has(.links) + table td.form"]
    assert word.text == linked
    assert word.rect["x"] + word.rect["width"] <= 360


def test_a_dropped_file_is_decoded_and_run(page):
    text = "Žaba skače u šumi, a đak čita još jednu knjižicu."
    page.browser.execute_script(DROP, list(text.encode("cp1250")), "a.txt")
    page.until(lambda: page.texts("section > p") == [text])
    page.browser.execute_script(DROP, list(b"%PDF-1.7\n"), "a.pdf")
    page.until(lambda: page["#error"].text.startswith("a.pdf: this seems to be a PDF"))


def test_a_chosen_file_of_conllu_is_read_as_such(page, client, tmp_path):
    (tmp_path / "a.conllu").write_text(client.result(data="Pas spava.Da", input="horizontal"))
    page["#file"].send_keys(str(tmp_path / "a.conllu"))
    page.until(lambda: page.texts("td.form") == ["Pas", "spava.Da"])


def test_markup_stays_text(page):
    text = """<img src=x onerror="document.title='x'"> </script> &amp; Zagrebu"""
    page.run("names", text)
    assert "".join(page.texts("td.form")) == text.replace(" ", "")
    assert (page.browser.title, page.texts("#result img")) == ("nlpkit", [])


def test_a_refusal_is_shown_in_place_of_the_last_result(page):
    page.run("hr", TEXT)
    page.run("en-zu-align", "no pair")
    assert page["#error"].text.startswith("text:1: ")
    assert not page.texts("section") and not page["#download"].is_displayed()


def test_a_long_result_is_shown_in_parts(page):
    page.run("zu-syllables", "Yebo.\n\n" * 201)
    assert (page["#status"].text, len(page.texts("section"))) == (
        "201 sentences, by zu-syllables",
        200,
    )
    page.browser.execute_script("arguments[0].click()", page["#more"])
    assert (len(page.texts("section")), page["#more"].is_displayed()) == (201, False)
