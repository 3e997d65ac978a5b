<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>${page.name()}</title>
<p><a href="index.html">All families</a></p>
<h1>${page.name()}</h1>
${page.doc()?no_esc}
<#list page.sections() as section>
<h2 id="${section.anchor()}">${section.title()}</h2>
${section.doc()?no_esc}
<table>
<#list section.rows() as row>
<tr<#if row.anchor() != ""> id="${row.anchor()}"</#if>><td>${row.number()}<td>${row.name()}<td>${row.type()}<td><#if row.target() != ""><a href="#${row.target()}">${row.detail()}</a></#if><td>${row.doc()?no_esc}
</#list>
</table>
</#list>
</html>
