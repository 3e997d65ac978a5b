<#import "layout.ftlh" as layout>
<@layout.frame name="${page.name} changes">
<main id="content" class="changes">
<@layout.familyTitle "changes"/>
<#list log.notes as note><p class="note">${note}</p></#list>
<#if log.releases?size gt 1>
<nav aria-label="Releases"><ul class="facts"><#list log.releases as release><li><a href="#${release.anchor}">${release.title}</a></li></#list></ul></nav>
</#if>
<#list log.releases as release>
<h2 id="${release.anchor}">${release.title} <small>compared with ${release.previous}</small></h2>
<#list release.kinds>
<ul class="tally"><#items as kind><li><a class="${kind.word}" href="#${kind.anchor}"><b>${kind.count}</b> ${kind.word}</a></li></#items></ul>
</#list>
<#list release.notes as note><p class="note">${note}</p></#list>
<#list release.kinds as kind>
<section id="${kind.anchor}">
<h3 class="${kind.word}">${kind.word?cap_first}</h3>
<#list kind.groups as group>
<details<#if !group.folded> open</#if>>
<summary>${group.title} <span class="tag">${group.count}</span></summary>
<dl>
<#list group.lines as line>
<div><dt>${line.subject}</dt><dd><#list line.changes as change><p>${change}</p></#list><#list line.proofs as proof><p class="note">Fault of the old spec: ${proof}</p></#list></dd></div>
</#list>
</dl>
</details>
</#list>
</section>
</#list>
</#list>
</main>
</@layout.frame>
