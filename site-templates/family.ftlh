<#import "layout.ftlh" as layout>
<#import "element.ftlh" as element>
<#import "operation.ftlh" as operation>

<#macro contents id name entries>
<#list entries>
<li><a href="#${id}">${name}</a><ul>
<#items as entry><li><a href="#${entry.head.anchor}">${entry.head.name}</a></li></#items>
</ul></li>
</#list>
</#macro>

<#macro sections id name entries>
<#list entries>
<h2 id="${id}">${name}</h2>
<#items as entry><@element.section entry/></#items>
</#list>
</#macro>

<@layout.frame name=page.name description=page.summary class="with-side">
<nav id="side" aria-label="Contents">
<ul>
<li><a href="#overview">${page.name}</a></li>
<@contents "operations" "Operations" page.operations/>
<#if page.groups?size gt 0><li><a href="#groups">Multicast groups</a></li></#if>
<@contents "attribute-sets" "Attribute sets" page.sets/>
<@contents "definitions" "Definitions" page.definitions/>
<@contents "sub-messages" "Sub-messages" page.subMessages/>
<#if page.support.kernels?size gt 0><li><a href="#kernels">Kernel support</a></li></#if>
</ul>
</nav>
<main id="content">
<@layout.familyTitle "reference"/>
<div class="about">${page.doc}</div>
<dl class="overview"><#list page.overview as fact><div><dt>${fact.label}</dt><dd>${fact.value}</dd></div></#list><#list page.evidence.verified as fact><div><dt>By the ${fact.label}</dt><dd>${fact.value}</dd></div></#list></dl>
<#list page.operations>
<h2 id="operations">Operations</h2>
<div class="scroll" tabindex="0" role="region" aria-label="Table of operations">
<table class="summary">
<thead><tr><th>Operation</th><th class="n">Request id</th><th class="n">Reply id</th><th>Kind</th><th>Permission</th><th>Condition</th></tr></thead>
<tbody>
<#items as item>
<tr><td><a href="#${item.head.anchor}">${item.head.name}</a></td><td class="n">${item.requestId}</td><td class="n">${item.replyId}</td><td>${item.modes}</td><td>${item.permission}</td><td><#if item.condition != ""><code>${item.condition}</code></#if></td></tr>
</#items>
</tbody>
</table>
</div>
</#list>
<#list page.operations as item><@operation.section item/></#list>
<#if page.groups?size gt 0>
<h2 id="groups">Multicast groups</h2>
<@element.table page.groups, (page.level == "netlink-raw")?then("Number", ""), ""/>
</#if>
<@sections "attribute-sets" "Attribute sets" page.sets/>
<@sections "definitions" "Definitions" page.definitions/>
<@sections "sub-messages" "Sub-messages" page.subMessages/>
<#if page.support.kernels?size gt 0><#include "kernels.ftlh"></#if>
</main>
<#list page.deferred as branch>
<template data-set="${branch.anchor}"><@operation.tree branch.nodes/></template>
</#list>
</@layout.frame>
