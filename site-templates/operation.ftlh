<#import "element.ftlh" as element>

<#-- A summary is a button, so it cannot hold a link; the first line inside has the links. -->
<#macro line node linked=true><span class="id">${node.number}</span> <#if linked><a href="#${node.anchor}">${node.name}</a><#else><b>${node.name}</b></#if> <span class="t">${node.type}</span><#if node.required> <span class="required">required</span></#if><#if node.summary != ""> <span class="d">${node.summary}</span></#if><#if node.erratum != ""> <span class="erratum"><b>Erratum</b> ${node.erratum}</span></#if></#macro>

<#macro tree nodes>
<ul class="tree"><#list nodes as node><#if node.state == "leaf"><li><@line node/></li>
<#elseif node.state == "recursive"><li><@line node/> <a class="again" href="#${node.inside}">↻ ${node.insideName}</a></li>
<#else><li><details data-set="${node.inside}"><summary><@line node false/></summary><p>attribute <a href="#${node.anchor}">${node.name}</a>, laid out as <a href="#${node.inside}">${node.insideName}</a></p><#if node.state == "open"><@tree node.children/></#if></details></li>
</#if></#list></ul></#macro>

<#macro section item>
<section id="${item.head.anchor}">
<@element.heading item.head/>
<#list item.exchanges as exchange>
<div class="exchange">
<h4>${exchange.title}</h4>
<div class="messages">
<#list exchange.messages as message>
<div class="message">
<h5>${message.title}</h5>
<ol class="wire"><#list message.wire as part><li class="${part.kind}"><b>${part.name}</b> <i>${part.size}</i> <span>${part.detail}</span></li></#list></ol>
<#if message.tree?size gt 0><@tree message.tree/></#if>
</div>
</#list>
</div>
<#if exchange.command != ""><div class="command"><code>${exchange.command}</code><button type="button" class="copy needs-script">Copy</button><#list exchange.placeholders><p class="fill">Fill in <#items as name><var>${name}</var><#sep>, </#items> first.</p></#list></div></#if>
</div>
</#list>
</section>
</#macro>
