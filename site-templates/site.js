// The theme, the side navigation, deferred trees and copy buttons. Pages read well without any of it.
"use strict";
(() => {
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
    if (!details.dataset.set || details.querySelector(".tree")) return;
    const selector = (set) => `[data-set="${set}"]`;
    const tree = document.querySelector("template" + selector(details.dataset.set)).content.cloneNode(true);
    for (const inner of tree.querySelectorAll("details")) {
      if (details.closest(selector(inner.dataset.set))) {
        const link = inner.querySelector("a:last-child");
        link.prepend("↻ ");
        inner.replaceWith(...inner.firstElementChild.childNodes, " ", link);
      }
    }
    details.append(tree);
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

  document.addEventListener("toggle", (event) => event.target.open && fill(event.target), true);
  document.addEventListener("keydown", (event) => event.key === "Escape" && showMenu(false));
  document.addEventListener("click", ({ target }) => {
    if (target.closest("#theme")) switchTheme();
    if (target.closest(".copy")) copy(target);
    showMenu(target.closest(".menu") !== null && !document.body.classList.contains("menu-open"));
  });
  document.addEventListener("DOMContentLoaded", () => {
    const side = document.getElementById("side");
    if (side) followScroll(side);
  });
})();
