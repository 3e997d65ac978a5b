<#import "layout.ftlh" as layout>
<@layout.frame name="${page.name} ${tab}">
<main id="content">
<@layout.familyTitle tab/>
<p class="file"><code>${file}</code>
<#if tab == "header"> <#if real>and the other headers, as far as they declare what the spec names.<#else>as the spec implies it; the kernel's own may differ.</#if> <a href="${page.slug}.h" download>Download</a></#if>
</p>
<pre class="listing" tabindex="0">${listing}</pre>
</main>
</@layout.frame>
