<#-- The template of THIRD-PARTY.txt. Each entry pairs a library's POM with the names of its licences. -->
Tailwise's jar bundles these libraries, whole or in part. The build writes this list.

Where a library has licence or notice files, they are in third-party/<artifact>/, beside this file.
The text of the Apache License 2.0 is in third-party/Apache-2.0.txt.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId}:${library.version}
  Name:    ${library.name}
  Licence: ${entry.getValue()?join(", ")}
<#if library.url??>
  Home:    ${library.url}
</#if>
</#list>
