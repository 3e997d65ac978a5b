// The theme, the side navigation, deferred trees, whole docs in trees, filters and copy buttons.
// Pages read well without any of it.
"use strict";
(() => {
  const FEWEST_FILTERED = 20;
  const root = document.documentElement;
  root.classList.add("scripted");

  // Storage may be forbidden, and the theme then lasts for one page.
  const withStorage = (action) => {
    try {
      return action(localStorage);
    } catch {
      return null;
    }
  };
  const theme = withStorage((storage) => storage.getItem("nlspec-theme"));
  if (theme) root.dataset.theme = theme;

  function switchTheme() {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    root.dataset.theme = (root.dataset.theme || system) === "dark" ? "light" : "dark";
    withStorage((storage) => storage.setItem("nlspec-theme", root.dataset.theme));
  }

  function showMenu(open) {
    document.body.classList.toggle("menu-open", open);
    document.querySelector(".menu")?.setAttribute("aria-expanded", open);
  }

  async function copy(button) {
    const code = button.previousElementSibling;
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(code);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  }

  // Fills a deferred level from its template. A set that is already open above becomes a link.
  function fill(details) {
    if (details.querySelector(".tree")) return;
    const selector = (set) => `[data-set="${set}"]`;
    const tree = document.querySelector("template" + selector(details.dataset.set)).content.cloneNode(true);
    for (const inner of tree.querySelectorAll("details")) {
      if (details.closest(selector(inner.dataset.set))) {
        const link = inner.querySelector("a:last-child");
        link.prepend("↻ ");
        inner.replaceWith(...inner.firstElementChild.childNodes, " ", link);
      }
    }
    watchLeaves(tree);
    details.append(tree);
  }

  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const wordsOf = (nodes) => nodes.map((node) => node.textContent).join(" ").replace(/\s+/g, " ").trim();
  const docOf = (row) => [...(row?.querySelectorAll(":scope > td:last-child > :is(p, pre, ul, ol):not([class])") ?? [])];

  // A tree has only the start of a doc. Returns the blocks of the element's row, if they say more.
  function longerDoc(node) {
    const link = node.querySelector(":scope > a, :scope > p > a");
    const blocks = docOf(document.getElementById(link.getAttribute("href").slice(1)));
    const start = node.querySelectorAll(":scope > .d, :scope > summary > .d");
    return wordsOf(blocks) === wordsOf([...start]) ? [] : blocks;
  }

  function addWholeDoc(node) {
    const blocks = node.querySelector(":scope > .whole") ? [] : longerDoc(node);
    if (blocks.length === 0) return;
    const whole = make("div", { className: "whole" });
    whole.append(...blocks.map((block) => block.cloneNode(true)));
    node.insertBefore(whole, node.querySelector(":scope > :is(p, .erratum)"));
  }

  // Whether a line is cut off is known once it has a size, and may change with that.
  const leaves = new ResizeObserver((entries) => {
    const cut = entries
      .map((entry) => entry.target)
      .filter((leaf) => leaf.clientWidth > 0 && (leaf.scrollWidth > leaf.clientWidth || longerDoc(leaf).length > 0));
    for (const leaf of cut) {
      leaves.unobserve(leaf);
      const button = make("button", { type: "button", className: "more" });
      leaf.classList.add("cut");
      leaf.insertBefore(button, leaf.querySelector(":scope > .erratum"));
      showWhole(button, false);
    }
  });

  function watchLeaves(parent) {
    for (const item of parent.querySelectorAll(".tree > li")) {
      if (item.firstElementChild.tagName !== "DETAILS") leaves.observe(item, { box: "border-box" });
    }
  }

  function showWhole(button, open) {
    const leaf = button.parentElement;
    if (open) addWholeDoc(leaf);
    leaf.classList.toggle("open", open);
    button.textContent = open ? "less" : "more";
    button.ariaLabel = `${button.textContent} about ${leaf.querySelector("a").textContent}`;
    button.ariaExpanded = open;
  }

  function addFilter(table) {
    const rows = [...table.tBodies[0].rows];
    if (rows.length < FEWEST_FILTERED) return;
    const name = table.closest("section")?.querySelector("h2, h3").textContent ?? "groups";
    const input = make("input", { type: "search", placeholder: `Filter ${rows.length} rows`, ariaLabel: `Filter ${name}`, autocapitalize: "off", spellcheck: false });
    const status = make("span", { role: "status" });
    const fold = (text) => text.toLowerCase().replaceAll("_", "-");
    let texts;
    input.addEventListener("input", () => {
      texts ??= rows.map((row) => fold(wordsOf([...row.querySelectorAll(".n, .name > a, .c-name, .type, td.uses"), ...docOf(row)])));
      const words = fold(input.value).split(/\s+/).filter(Boolean);
      rows.forEach((row, i) => (row.hidden = !words.every((word) => texts[i].includes(word))));
      status.textContent = words.length === 0 ? "" : `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
    });
    const filter = make("div", { className: "filter" });
    filter.append(input, status);
    table.before(filter);
  }

  // A link to a row that is filtered out clears the filter.
  function reveal(hash) {
    const row = document.getElementById(hash.slice(1));
    if (!row?.matches("tr[hidden]")) return;
    const input = row.closest("table").previousElementSibling.querySelector("input");
    input.value = "";
    input.dispatchEvent(new Event("input"));
    row.scrollIntoView();
  }

  function followScroll(side) {
    const links = [...side.querySelectorAll("a")];
    const targets = links.map((link) => document.getElementById(link.hash.slice(1)));
    let current;
    const update = () => {
      let low = 0;
      for (let high = targets.length - 1; low < high; ) {
        const middle = (low + high + 1) >> 1;
        if (targets[middle].getBoundingClientRect().top < 120) low = middle;
        else high = middle - 1;
      }
      if (links[low] === current) return;
      current?.removeAttribute("aria-current");
      current = links[low];
      current.setAttribute("aria-current", "location");
      const top = current.offsetTop - side.scrollTop;
      if (top < 40 || top > side.clientHeight - 60) side.scrollTop += top - side.clientHeight / 3;
    };
    addEventListener("scroll", update, { passive: true });
    update();
  }

  document.addEventListener("toggle", ({ target }) => {
    if (!target.open || !target.dataset.set) return;
    addWholeDoc(target);
    fill(target);
  }, true);
  addEventListener("hashchange", () => reveal(location.hash));
  document.addEventListener("keydown", (event) => event.key === "Escape" && showMenu(false));
  document.addEventListener("click", ({ target }) => {
    if (target.closest("#theme")) switchTheme();
    if (target.closest(".copy")) copy(target);
    const link = target.closest("a");
    if (link?.pathname === location.pathname) reveal(link.hash);
    const more = link || target.closest(".whole") ? null : target.closest(".cut")?.querySelector(".more");
    if (more && (target === more || getSelection().isCollapsed)) showWhole(more, more.ariaExpanded !== "true");
    showMenu(target.closest(".menu") !== null && !document.body.classList.contains("menu-open"));
  });
  document.addEventListener("DOMContentLoaded", () => {
    const side = document.getElementById("side");
    document.querySelectorAll("table.rows").forEach(addFilter);
    watchLeaves(document);
    if (side) followScroll(side);
  });
})();
