<h2 id="kernels">Kernel support</h2>
<ul>
<#list page.support.differences as fact><li><b>${fact.label}</b>: ${fact.value}</li>
</#list>
</ul>
<#list page.support.lines>
<div class="scroll" tabindex="0" role="region" aria-label="Support by kernel">
<table class="summary">
<thead><tr><th>Element</th><th>Kind</th><#list page.support.kernels as kernel><th>${kernel}</th></#list></tr></thead>
<tbody>
<#items as line>
<tr><td><a href="#${line.anchor}">${line.name}</a></td><td>${line.kind}</td><#list line.states as state><td class="state-${state}">${state}</td></#list></tr>
</#items>
</tbody>
</table>
</div>
</#list>
