<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>Netlink families</title>
<h1>Netlink families</h1>
<ul>
<#list pages as page>
<li><a href="${page.file()}">${page.name()}</a></li>
</#list>
</ul>
</html>
