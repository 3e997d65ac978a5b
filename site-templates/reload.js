// Added to each page by "build --serve": shows the findings, and reloads after the next build.
"use strict";
(() => {
  const build = Number(document.currentScript.dataset.build);
  const panel = document.createElement("details");
  panel.id = "findings";
  panel.open = sessionStorage.getItem("nlspec-findings") !== "closed";
  panel.ontoggle = () => sessionStorage.setItem("nlspec-findings", panel.open ? "open" : "closed");
  const summary = panel.appendChild(document.createElement("summary"));
  const text = panel.appendChild(document.createElement("pre"));

  async function poll() {
    // While the server is away there is nothing to show; it may come back.
    const state = await fetch("/.nlspec/state").then((answer) => answer.json()).catch(() => null);
    if (state?.build && state.build !== build) return location.reload();
    if (state?.findings && !panel.isConnected) {
      summary.textContent = state.summary;
      text.textContent = state.findings;
      document.body.append(panel);
    }
    setTimeout(poll, 400);
  }
  poll();
})();
