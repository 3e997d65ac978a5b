<#-- Where the kernel uses each attribute, for a family whose reference has no room for it. -->
<#import "layout.ftlh" as layout>
<#import "evidence.ftlh" as evidence>
<@layout.frame name="${page.name} in the kernel">
<main id="content">
<@layout.familyTitle "uses"/>
<p class="lead">Where the kernel's code sends, reads and validates each attribute.</p>
<#list page.sets as set>
<#list set.rows?filter(row -> row.head.notes.uses?size gt 0)>
<section>
<h2>${set.head.name}</h2>
<table class="rows">
<thead><tr><th class="name">Name</th><th>In the kernel</th></tr></thead>
<tbody>
<#items as row>
<tr id="${row.head.anchor}"><td class="name"><a href="${root}${page.slug}.html#${row.head.anchor}">${row.head.name}</a> <span class="c-name">${row.head.symbol}</span></td><td class="uses"><@evidence.places row.head.notes/></td></tr>
</#items>
</tbody>
</table>
</section>
</#list>
</#list>
</main>
</@layout.frame>
