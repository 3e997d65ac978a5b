<#-- The parts that all elements share, and the tables of sets and definitions. -->
<#import "evidence.ftlh" as evidence>

<#macro symbol head><#if head.symbol == ""><#elseif head.headerLine == 0><span class="c-name">${head.symbol}</span><#else><a class="c-name" href="header/${page.slug}.html#L${head.headerLine}">${head.symbol}</a></#if><@evidence.declared head.notes/></#macro>

<#macro source head><a class="src" href="${sourceStart}<#if sourceHasLine>${head.line}</#if>${sourceEnd}">source</a></#macro>

<#macro about head>${head.doc}<@evidence.docSource head.notes/><@evidence.errata head.notes/><#list head.facts><ul class="facts"><#items as fact><li>${fact}</li></#items></ul></#list><#if head.users?size gt 8><details class="users"><summary>Used by ${head.users?size} others</summary><#list head.users as user>${user}<#sep>, </#list></details><#else><#list head.users><p class="users">Used by <#items as user>${user}<#sep>, </#items></p></#list></#if><@evidence.uses head/></#macro>

<#macro heading head>
<div class="title"><h3><a href="#${head.anchor}">${head.name}</a></h3><span class="tag">${head.kind}</span><@symbol head/><@source head/></div>
<div class="about"><@about head/></div>
</#macro>

<#macro table rows numberTitle typeTitle>
<#list rows>
<table class="rows">
<thead><tr><#if numberTitle != ""><th class="n">${numberTitle}</th></#if><th class="name">Name</th><#if typeTitle != ""><th class="type">${typeTitle}</th></#if><th>Description</th></tr></thead>
<tbody>
<#items as row><#local head = row.head>
<tr id="${head.anchor}"><#if numberTitle != ""><td class="n">${row.number}</td></#if><td class="name"><a href="#${head.anchor}">${head.name}</a> <@symbol head/></td><#if typeTitle != ""><td class="type">${row.type}</td></#if><td><@source head/><@about head/></td></tr>
</#items>
</tbody>
</table>
</#list>
</#macro>

<#macro section item>
<section id="${item.head.anchor}">
<@heading item.head/>
<#list item.layout>
<div class="bytes" role="group" aria-label="Byte layout of ${item.head.name}">
<span></span><#list 0..7 as column><span class="ruler">+${column}</span></#list>
<#items as row>
<span class="offset">${row.offset}</span><#list row.cells as cell><#if cell.anchor == ""><span class="cell w${cell.width}">${cell.label}</span><#else><a class="cell w${cell.width}<#if cell.padding> pad</#if>" href="#${cell.anchor}" title="${cell.label}">${cell.label}</a></#if></#list>
</#items>
</div>
</#list>
<@table item.rows item.numberTitle item.typeTitle/>
</section>
</#macro>
