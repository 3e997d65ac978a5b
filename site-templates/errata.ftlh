<#import "layout.ftlh" as layout>
<#import "evidence.ftlh" as evidence>

<#macro list severity heading>
<#list page.evidence.errata?filter(erratum -> erratum.severity == severity)>
<h2>${heading}</h2>
<ul class="errata">
<#items as erratum>
<li><a href="${root}${page.slug}.html#${erratum.anchor}"><code>${erratum.name}</code></a><p>${erratum.words?cap_first}.<#list erratum.proof as place> <span class="at"><@evidence.cite place place.place/></span></#list></p></li>
</#items>
</ul>
</#list>
</#macro>

<@layout.frame name="${page.name} errata">
<main id="content">
<@layout.familyTitle "errata"/>
<p class="lead"><#if page.evidence.errata?size == 0>What could be verified agrees with the spec.<#else>On these points the kernel contradicts the spec. A client should follow the kernel.</#if></p>
<dl class="overview"><#list page.evidence.verified as fact><div><dt>By the ${fact.label}</dt><dd>${fact.value}</dd></div></#list></dl>
<@list "error" "Wrong on the wire"/>
<@list "warning" "Imprecise or incomplete"/>
</main>
</@layout.frame>
