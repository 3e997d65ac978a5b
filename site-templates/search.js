// Search across all families. The index loads when the box first gets the focus.
"use strict";
(() => {
  const MOST_SHOWN = 40;
  const root = document.documentElement.dataset.root;
  const input = document.getElementById("search");
  const list = document.getElementById("results");
  const status = document.getElementById("search-status");
  const here = location.pathname.split("/").pop();
  const fold = (text) => text.toLowerCase().replaceAll("_", "-");
  let entries;
  let selected = 0;

  function load() {
    const script = document.createElement("script");
    script.src = root + "assets/search-index.js";
    script.onload = () => {
      entries = window.nlspecIndex.flatMap((family) =>
        family.entries.map(([kind, name, owner, symbol, anchor, doc]) => ({
          family, kind, name, owner, symbol, anchor, doc,
          folded: [name, symbol, `${family.name} ${owner}`, doc].map(fold),
        })),
      );
      search();
    };
    document.head.append(script);
  }

  // Every word has to match somewhere. A name counts most, then a C name, a place, and the doc.
  function score(entry, words) {
    const [name, symbol, place, doc] = entry.folded;
    let sum = name === words.join("-") ? 100 : 0;
    for (const word of words) {
      if (name === word || symbol === word) sum += 100;
      else if (name.startsWith(word)) sum += 50;
      else if (name.includes(word)) sum += 30;
      else if (symbol.includes(word)) sum += 20;
      else if (place.includes(word)) sum += 15;
      else if (doc.includes(word)) sum += 5;
      else return 0;
    }
    return sum + (entry.family.page === here ? 8 : 0) + (entry.owner ? 0 : 4) + 1 / (1 + name.length);
  }

  function option(entry, index, words) {
    const link = document.createElement("a");
    link.href = `${root}${entry.family.page}#${entry.anchor}`;
    link.id = "result-" + index;
    link.tabIndex = -1;
    link.setAttribute("role", "option");
    const from = Math.max(0, entry.folded[3].indexOf(words[0]) - 40);
    const parts = {
      name: entry.name,
      tag: entry.kind,
      place: [entry.family.name, entry.owner].filter(Boolean).join(" / "),
      "c-name": entry.symbol,
      d: (from ? "…" : "") + entry.doc.slice(from, from + 160),
    };
    for (const [className, textContent] of Object.entries(parts)) {
      if (textContent) link.append(Object.assign(document.createElement("span"), { className, textContent }), " ");
    }
    return link;
  }

  function show(open) {
    list.parentElement.hidden = !open;
    input.setAttribute("aria-expanded", open);
    if (!open) input.removeAttribute("aria-activedescendant");
  }

  function select(index) {
    const options = [...list.children];
    selected = (index + options.length) % options.length || 0;
    options.forEach((each, i) => each.setAttribute("aria-selected", i === selected));
    input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
    options[selected]?.scrollIntoView({ block: "nearest" });
  }

  function search() {
    const words = fold(input.value).split(/\s+/).filter(Boolean);
    if (!entries || !words.length) return show(false);
    const found = entries
      .map((entry) => [score(entry, words), entry])
      .filter(([points]) => points)
      .sort((a, b) => b[0] - a[0]);
    list.replaceChildren(...found.slice(0, MOST_SHOWN).map(([, entry], i) => option(entry, i, words)));
    status.textContent = found.length === 1 ? "1 result" : `${found.length || "No"} results`;
    show(true);
    select(0);
  }

  input.addEventListener("focus", load, { once: true });
  input.addEventListener("focus", search);
  input.addEventListener("input", search);
  input.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown") select(selected + 1);
    else if (event.key === "ArrowUp") select(selected - 1);
    else if (event.key === "Enter" && !list.parentElement.hidden) list.children[selected]?.click();
    else if (event.key === "Escape") input.blur();
    else return;
    event.preventDefault();
  });
  // A press in the list must not take the focus, or the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", () => input.blur());
  input.addEventListener("blur", () => show(false));
  document.addEventListener("keydown", (event) => {
    const shortcut = event.key === "/" || (event.key === "k" && (event.ctrlKey || event.metaKey));
    if (shortcut && event.target !== input) {
      event.preventDefault();
      input.focus();
      input.select();
    }
  });
})();
