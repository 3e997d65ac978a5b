<#-- The frame of every page. -->
<#macro frame name description="" class="">
<!DOCTYPE html>
<html lang="en" data-root="${root}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="nlspec-doc">
<#if description != ""><meta name="description" content="${description}"></#if>
<title><#if name != "">${name} · </#if>${title}</title>
<link rel="icon" href="${root}assets/icon.svg">
<link rel="stylesheet" href="${root}assets/site.css">
<link rel="stylesheet" href="${root}assets/custom.css">
<script src="${root}assets/site.js"></script>
<script src="${root}assets/search.js" defer></script>
</head>
<body class="${class}">
<header class="bar">
<a class="skip" href="#content">Skip to content</a>
<#if class == "with-side"><button type="button" class="menu needs-script" aria-label="Contents" aria-expanded="false" aria-controls="side"><svg viewBox="0 0 20 20" aria-hidden="true"><path d="M3 5h14M3 10h14M3 15h14"/></svg></button></#if>
<a class="home" href="${root}index.html"><img src="${root}assets/icon.svg" alt="" width="22" height="22"><span>${title}</span></a>
<div class="search needs-script" role="search">
<input id="search" type="search" placeholder="Search names and docs" aria-label="Search all families" autocomplete="off" autocapitalize="off" spellcheck="false" role="combobox" aria-expanded="false" aria-controls="results" aria-autocomplete="list">
<kbd aria-hidden="true">/</kbd>
<div class="found" hidden><div id="results" role="listbox" aria-label="Results"></div><p id="search-status" role="status"></p></div>
</div>
<button type="button" id="theme" class="needs-script" aria-label="Switch between light and dark"><svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="7"/><path class="half" d="M10 3a7 7 0 0 1 0 14z"/></svg></button>
</header>
<#nested>
</body>
</html>
</#macro>

<#-- A family's name, and the links between its pages. -->
<#macro familyTitle tab>
<h1 id="overview">${page.name} <span class="tag">${page.level}</span></h1>
<nav class="tabs" aria-label="Pages of this family">
<a href="${root}${page.slug}.html"<#if tab == "reference"> aria-current="page"</#if>>Reference</a>
<#if page.evidence.checked><a href="${root}errata/${page.slug}.html"<#if tab == "errata"> aria-current="page"</#if>>Errata<#if page.evidence.errata?size gt 0> <span class="count">${page.evidence.errata?size}</span></#if></a>
</#if><#if page.hasChanges><a href="${root}changes/${page.slug}.html"<#if tab == "changes"> aria-current="page"</#if>>Changes</a>
</#if><a href="${root}header/${page.slug}.html"<#if tab == "header"> aria-current="page"</#if>>C header</a>
<a href="${root}source/${page.slug}.html"<#if tab == "source"> aria-current="page"</#if>>Source</a>
<a href="${root}model/${page.slug}.json">JSON</a>
</nav>
</#macro>
