<#-- The BSD and MIT licences ask for a copyright line. A new such library fails the build until it has one here. -->
<#assign copyright = {
  "com.github.wendykierp": "Copyright (c) 2007 onward, Piotr Wendykier. All rights reserved.",
  "org.visnow": "Copyright (C) 2006-2019 University of Warsaw, ICM. Copyright (C) 2020 onward visnow.org. All rights reserved.",
  "org.jline": "Copyright (c) 2002-2023, the original author(s).",
  "com.pngencoder": "Copyright (c) 2020 Olof Larsson and Johan Tidén.",
  "me.tongfei": "Copyright (c) Tongfei Chen and contributors.",
  "org.slf4j": "Copyright (c) 2004-2022 QOS.ch Sarl (Switzerland). All rights reserved.",
  "jakarta.activation": "Copyright (c) 2018 Oracle and/or its affiliates. All rights reserved."
}>
crestline.jar holds these libraries.

<#list dependencyMap as entry>
<#assign library = entry.getKey() licences = entry.getValue()?join(" or ")>
${library.name} (${library.groupId}:${library.artifactId}:${library.version}): ${licences}
<#if licences?starts_with("BSD") || licences == "MIT">
    ${copyright[library.groupId]}
</#if>
</#list>

The text of Apache-2.0 is in META-INF/LICENSE, and that of CDDL-1.1 in META-INF/LICENSE.txt. Further notices are in
META-INF/NOTICE, and those of the report's script in app.js.LICENSE.txt.

---- BSD-2-Clause ----

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.
2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT OWNER OR CONTRIBUTORS BE LIABLE FOR
ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL DAMAGES
(INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR SERVICES;
LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER CAUSED AND
ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY, OR TORT
(INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE OF THIS
SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.

---- BSD-3-Clause ----

The conditions and the disclaimer of BSD-2-Clause, and:

3. Neither the name of the copyright holder nor the names of its contributors may
   be used to endorse or promote products derived from this software without
   specific prior written permission.

---- MIT ----

Permission is hereby granted, free of charge, to any person obtaining
a copy of this software and associated documentation files (the
"Software"), to deal in the Software without restriction, including
without limitation the rights to use, copy, modify, merge, publish,
distribute, sublicense, and/or sell copies of the Software, and to
permit persons to whom the Software is furnished to do so, subject to
the following conditions:

The above copyright notice and this permission notice shall be
included in all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND,
EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE
LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION
OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN CONNECTION
WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.
