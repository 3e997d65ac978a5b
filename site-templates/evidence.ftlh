<#-- What the headers and the code add to an element. -->
<#-- A link into the user's repository, if there is one. An address that starts with a dot counts from the site's root. -->
<#macro cite citation text><#if citation.url == ""><span<#if text != citation.place> title="${citation.place}"</#if>>${text}</span><#else><a href="<#if citation.url?starts_with(".")>${root}</#if>${citation.url}"<#if text != citation.place> title="${citation.place}"</#if>>${text}</a></#if></#macro>

<#macro declared notes><#list notes.declared as place><span class="at"><@cite place place.label/></span></#list></#macro>

<#macro docSource notes><#list notes.docSource as place><p class="from">Text from <@cite place place.label/></p></#list></#macro>

<#macro errata notes><#list notes.errata as erratum><p class="erratum"><b>Erratum</b> ${erratum.words}<#list erratum.proof as place> <span class="at"><@cite place place.place/></span></#list></p></#list></#macro>

<#macro uses notes><#list notes.uses><details class="uses"><summary>In the kernel: <#list notes.uses as use>${use.role}<#sep>, </#list></summary><ul><#items as use><#list use.places as place><li>${use.role} in <code>${place.label}</code> <span class="at"><@cite place place.place/></span></li></#list><#if use.more gt 0><li>${use.role} in ${use.more} more</li></#if></#items></ul></details></#list></#macro>
