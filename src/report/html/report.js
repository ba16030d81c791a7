// Choosing a claim or a finding shows its working and lights up its inputs. The report is complete without
// this script: marks are then plain links to the table of working.
"use strict";

function clearChoice() {
  for (const element of document.querySelectorAll(".chosen, .sheet .lit")) {
    element.classList.remove("chosen", "lit");
  }
}

function describe(row) {
  const [place, title, printed, status, working] = row.cloneNode(true).cells;
  const card = document.createElement("div");
  const head = card.appendChild(document.createElement("p"));
  const claim = card.appendChild(document.createElement("p"));
  card.className = `card ${row.className}`;
  head.className = "head";
  head.append(...status.childNodes, ...place.childNodes);
  claim.className = "message";
  claim.append(...title.childNodes, " ", ...printed.childNodes);
  card.append(...working.childNodes);
  return card;
}

function light(id) {
  document.getElementById(id)?.classList.add("lit");
}

// Inputs may lie far outside the window, so the card links to each.
function listInputs(row) {
  const list = document.createElement("p");
  list.className = "inputs";
  for (const id of new Set(row.dataset.inputs.split(" ").filter(Boolean))) {
    const input = document.getElementById(id);
    const line = input.closest("p")?.dataset.line ?? input.closest("tr").cells[0].textContent;
    const link = document.createElement("a");
    link.href = `#${id}`;
    link.className = "lit";
    link.textContent = input.textContent;
    list.append(list.firstChild ? ", " : "Inputs: ", link, `\u00a0line\u00a0${line}`);
  }
  return list;
}

function choose(mark) {
  const article = mark.closest("article");
  clearChoice();
  mark.classList.add("chosen");
  const cards = [];
  for (const entry of article.querySelectorAll(`[data-mark="${mark.id}"]`)) {
    entry.dataset.inputs.split(" ").forEach(light);
    if (entry.matches("tr")) {
      cards.push(describe(entry));
      cards.at(-1).append(listInputs(entry));
    }
    entry.classList.add("chosen");
  }
  const pane = article.querySelector(".inspector > div");
  pane?.replaceChildren(...(cards.length ? cards : [pane.hint]));
}

function reveal(element) {
  const box = element.getBoundingClientRect();
  const inView = box.top >= 0 && box.bottom <= innerHeight * 0.9;
  element.scrollIntoView({ block: inView ? "nearest" : "center", inline: "nearest" });
}

document.addEventListener("click", (event) => {
  const inText = event.target.closest(".sheet .claim, .sheet .flagged");
  const entry = event.target.closest("[data-mark]");
  const link = event.target.closest(".inspector a, .plot a");
  if (inText) {
    choose(inText);
    // Only the list scrolls, so that the text stays under the pointer.
    const list = inText.closest("article").querySelector(".findings");
    const finding = list.querySelector(".chosen");
    if (finding) list.scrollTop = finding.offsetTop - 40;
  } else if (entry?.dataset.mark && getSelection().isCollapsed) {
    const mark = document.getElementById(entry.dataset.mark);
    choose(mark);
    reveal(mark);
  } else if (link) {
    const target = document.getElementById(link.hash.slice(1));
    if (link.closest(".plot") && target.closest(".sheet")) choose(target);
    reveal(target);
  } else {
    return;
  }
  event.preventDefault();
});

for (const inspector of document.querySelectorAll(".inspector")) {
  inspector.hidden = false;
  inspector.lastElementChild.hint = inspector.querySelector(".hint");
}
document.title = `${document.querySelector("h1").textContent} – ${document.title}`;
