const SENTENCES_AT_A_TIME = 200;
const TASKS = {
  annotate: ["Annotate", "Type or paste text, or drop a file here."],
  translate: ["Translate", "Type or paste text, or drop a file here."],
  align: ["Align", "A pair on each line: source words ||| target words"],
};

const element = (id) => document.getElementById(id);
let service;
let running;
// The request whose result is shown, which is also what is downloaded.
let shown;
let unshown = [];

async function call(path, options) {
  let response;
  try {
    response = await fetch(path, options);
  } catch (error) {
    throw error.name === "AbortError" ? error : new Error("The server does not answer.");
  }
  if (!response.ok) {
    const { detail } = await response.json().catch(() => ({}));
    throw new Error(detail ?? `The server answered with the status ${response.status}.`);
  }
  return response;
}

function run(request, format, signal) {
  const body = JSON.stringify({ ...request, output_format: format });
  return call("run", { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
}

// Wraps an action so that its failure is shown.
function reporting(action) {
  return async (event) => {
    event?.preventDefault();
    element("error").textContent = "";
    try {
      await action(event);
    } catch (error) {
      if (error.name !== "AbortError") element("error").textContent = error.message;
    }
  };
}

function chosenPipeline() {
  return service.pipelines[element("pipeline").selectedIndex];
}

function describePipeline() {
  const { task, summary, lang } = chosenPipeline();
  [element("run").textContent, element("text").placeholder] = TASKS[task];
  element("summary").textContent = summary;
  element("text").lang = lang;
  element("input-format").disabled = task === "align";
}

function showResult(request, sections, status) {
  [shown, unshown] = [request, sections];
  element("result").replaceChildren();
  element("result").ariaBusy = "false";
  element("status").textContent = status;
  element("save").hidden = !sections.length;
  showMore();
}

function showMore() {
  const sections = unshown.splice(0, SENTENCES_AT_A_TIME);
  for (const section of sections) {
    // A wide table scrolls sideways, which a keyboard can do only where the focus is.
    const name = `Words of sentence ${section.querySelector("h2").textContent}`;
    Object.assign(section.querySelector(".rows"), { tabIndex: 0, role: "group", ariaLabel: name });
  }
  element("result").append(...sections);
  sections.forEach(bringLinksIntoView);
  element("more").hidden = !unshown.length;
  return sections[0];
}

// On a narrow screen, a translation's two columns of words matter more than what flanks them.
function bringLinksIntoView(section) {
  const links = section.querySelector("svg:has(.links)")?.getBoundingClientRect();
  const rows = section.querySelector(".rows");
  if (!links) return;
  const { x, width } = rows.getBoundingClientRect();
  rows.scrollLeft = links.x + links.width / 2 - (x + width / 2);
}

async function submit() {
  const { name, task } = chosenPipeline();
  const format = task === "align" ? "lines" : element("input-format").value;
  const request = { pipeline: name, text: element("text").value, input_format: format };
  running?.abort();
  running = new AbortController();
  element("status").textContent = "Working…";
  element("result").ariaBusy = "true";
  try {
    const html = await (await run(request, "html", running.signal)).text();
    const sections = [...new DOMParser().parseFromString(html, "text/html").querySelectorAll("section")];
    const count = `${sections.length.toLocaleString("en")} sentence${sections.length === 1 ? "" : "s"}`;
    showResult(request, sections, sections.length ? `${count}, by ${name}` : "There is no text yet.");
  } catch (error) {
    if (error.name !== "AbortError") showResult(undefined, [], "");
    throw error;
  }
}

// The server decodes the file, since it knows which code pages the language is saved in.
async function open(file) {
  if (file.size > service.max_body) {
    const limit = service.max_body.toLocaleString("en");
    throw new Error(`${file.name}: the file is past this server's limit of ${limit} bytes.`);
  }
  const query = new URLSearchParams({ pipeline: chosenPipeline().name });
  const response = await call(`decode?${query}`, { method: "POST", body: file }).catch((error) => {
    throw new Error(`${file.name}: ${error.message}`);
  });
  const { text } = await response.json();
  element("text").value = text;
  if (/^1(\t[^\t\n]+){9}$/m.test(text)) element("input-format").value = "conllu";
  else if (element("input-format").value === "conllu") element("input-format").value = "text";
  await submit();
}

async function download() {
  const { name, extension } = service.formats[element("output-format").selectedIndex];
  const fileName = shown.pipeline + extension;
  const href = URL.createObjectURL(await (await run(shown, name)).blob());
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function listenForFiles() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  const mark = (on) => document.body.classList.toggle("dropping", on);
  const drop = reporting(({ dataTransfer: { files } }) => {
    if (files.length > 1) throw new Error("Drop one file at a time.");
    return open(files[0]);
  });
  document.addEventListener("dragover", (event) => {
    if (hasFiles(event)) event.preventDefault();
    mark(hasFiles(event));
  });
  document.addEventListener("dragleave", () => mark(false));
  document.addEventListener("drop", (event) => {
    mark(false);
    if (hasFiles(event)) drop(event);
  });
  element("open").addEventListener("click", () => element("file").click());
  element("file").addEventListener("change", reporting(async ({ target }) => {
    const [file] = target.files;
    // So that choosing the same file again is a change too.
    target.value = "";
    if (file) await open(file);
  }));
}

async function start() {
  service = await (await call("pipelines")).json();
  element("pipeline").append(...service.pipelines.map(({ name }) => new Option(name)));
  element("output-format").append(...service.formats.map(({ name }) => new Option(name)));
  describePipeline();
  element("pipeline").addEventListener("change", describePipeline);
  element("form").addEventListener("submit", reporting(submit));
  element("form").addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    element("form").requestSubmit();
  });
  element("save").addEventListener("submit", reporting(download));
  element("more").addEventListener("click", () => showMore().querySelector(".rows").focus());
  listenForFiles();
}

reporting(start)();
