<#import "layout.ftlh" as layout>
<@layout.frame name="">
<main id="content">
<h1>${title}</h1>
<p class="lead">Operations, attributes and definitions of each family, with their ids, C names and constraints.</p>
<ul class="families">
<#list families as family>
<li>
<h2><a href="${family.slug}.html">${family.name}</a> <span class="tag">${family.level}</span></h2>
<p>${family.summary}</p>
<p class="counts">${family.operations} operation<#if family.operations != 1>s</#if> · ${family.attributes} attribute<#if family.attributes != 1>s</#if><#if family.errata gt 0> · <a href="errata/${family.slug}.html">${family.errata} <#if family.errata == 1>erratum<#else>errata</#if></a></#if></p>
<p class="coverage"><span class="meter"><span style="width:${family.documented}%"></span><#if family.described gt 0><span class="described" style="width:${family.described}%"></span></#if></span> ${family.documented}% documented<#if family.described gt 0>, ${family.described}% from headers</#if></p>
</li>
</#list>
</ul>
</main>
</@layout.frame>
