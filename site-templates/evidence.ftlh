<#-- What the headers and the code add to an element. -->
<#-- A link into the user's repository, if there is one. An address that starts with a dot counts from the site's root. -->
<#macro cite citation text><#if citation.url == ""><span<#if text != citation.place> title="${citation.place}"</#if>>${text}</span><#else><a href="<#if citation.url?starts_with(".")>${root}</#if>${citation.url}">${text}</a></#if></#macro>

<#macro declared notes><#list notes.declared as place><span class="at"><@cite place place.label/></span></#list></#macro>

<#macro docSource notes><#list notes.docSource as place><p class="from">Text from <@cite place place.label/></p></#list></#macro>

<#macro errata notes><#list notes.errata as erratum><p class="erratum"><b>Erratum</b> ${erratum.words}<#list erratum.proof as place> <span class="at"><@cite place place.place/></span></#list></p></#list></#macro>

<#macro places notes><ul><#list notes.uses as use><#list use.places as place><li>${use.role} in <code>${place.label}</code> <@cite place place.place/></li></#list><#if use.more gt 0><li>${use.role} in ${use.more} more</li></#if></#list></ul></#macro>

<#macro roles notes>In the kernel: <#list notes.uses as use>${use.role}<#sep>, </#list></#macro>

<#macro uses head><#if head.notes.uses?size == 0><#elseif usesApart!false><p class="uses"><a href="uses/${page.slug}.html#${head.anchor}"><@roles head.notes/></a></p><#else><details class="uses"><summary><@roles head.notes/></summary><@places head.notes/></details></#if></#macro>
